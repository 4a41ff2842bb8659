co2_add_suites(calc_old_glibc)
add_script_test(loads_on_old_systems.sh ${CMAKE_C_COMPILER} ${CALC_FIRST_GLIBC})
