# The benchmark's yardstick: the real component around a function that does nothing.
add_library(empty_calls STATIC empty_add_in.c)
target_link_libraries(empty_calls PUBLIC calc_values m)
calc_add_component(empty empty_calls)
calc_add_extension(empty empty_calls ${CMAKE_CURRENT_BINARY_DIR}/empty.oxt)

# The baseline: CoolProp behind a Python add-in.
set(files META-INF/manifest.xml add_in.components add_in.py baseline.idl)
list(TRANSFORM files PREPEND baseline/ OUTPUT_VARIABLE sources)
add_custom_command(OUTPUT baseline.oxt
    COMMAND ${CMAKE_COMMAND} -E copy_directory ${CMAKE_CURRENT_SOURCE_DIR}/baseline .
    COMMAND ${UNOIDL_WRITE} ${UNO_TYPES} baseline.idl types.rdb
    COMMAND ${CMAKE_COMMAND} -E tar cf baseline.oxt --format=zip ${files} types.rdb
    DEPENDS ${sources} VERBATIM)
add_custom_target(baseline_oxt ALL DEPENDS baseline.oxt)
