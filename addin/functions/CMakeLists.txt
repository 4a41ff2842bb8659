# The host-neutral function layer. layers.txt lists its parts from the bottom up: none includes a
# later one.
file(GLOB function_sources CONFIGURE_DEPENDS */*.c)
list(FILTER function_sources EXCLUDE REGEX "/manual/[^/]*$")

add_library(co2props_functions STATIC ${function_sources})
target_include_directories(co2props_functions PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(co2props_functions PRIVATE CO2PROPS_VERSION="${PROJECT_VERSION}")
target_link_libraries(co2props_functions PUBLIC co2props)

# The manual's tables. A test compares these pages with docs/; `function_docs` copies them there.
if(NOT CMAKE_CROSSCOMPILING)
    add_executable(write_manual manual/write_manual.c manual/tables.c)
    target_link_libraries(write_manual PRIVATE co2props_functions)

    set(pages functions.md options.md)
    foreach(page IN LISTS pages)
        add_custom_command(OUTPUT ${page}
            COMMAND write_manual ${PROJECT_SOURCE_DIR}/docs/${page} ${page}
            DEPENDS write_manual ${PROJECT_SOURCE_DIR}/docs/${page})
    endforeach()
    add_custom_target(function_pages ALL DEPENDS ${pages})
    add_custom_target(function_docs
        COMMAND ${CMAKE_COMMAND} -E copy_if_different ${pages} ${PROJECT_SOURCE_DIR}/docs)
    add_dependencies(function_docs function_pages)
endif()
