# These build the core afresh, as a user would, so a sanitizer build has nothing to add.
if(CO2PROPS_SANITIZE)
    return()
endif()

# Keeps the examples under the project's warnings and linters.
foreach(example throttle stream)
    add_executable(example_${example} ${PROJECT_SOURCE_DIR}/examples/${example}.c)
    target_link_libraries(example_${example} PRIVATE co2props)
endforeach()

function(add_library_test name script)
    add_test(NAME library_${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/${script} ${ARGN})
    set_tests_properties(library_${name} PROPERTIES LABELS library TIMEOUT 1200)
endfunction()

add_library_test(installed_gcc installed.sh gcc g++)
add_library_test(installed_clang installed.sh clang clang++)
add_library_test(fetched fetched.sh)
