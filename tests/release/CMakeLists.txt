# Holds today's code to the releases that pin/pin.sh recorded. Their folders never change.
if(CO2PROPS_SANITIZE)
    return()
endif()

if(TARGET co2props_oxt)
    calc_add_component(skewed calc_calls)
    target_sources(skewed_calc PRIVATE skew.c)
    target_link_options(skewed_calc PRIVATE LINKER:--wrap=co2_function_call)
    calc_add_extension(skewed calc_calls ${CMAKE_CURRENT_BINARY_DIR}/skewed.oxt)
endif()

function(add_release_tests version)
    set(here ${CMAKE_CURRENT_SOURCE_DIR})
    set(release ${here}/${version})
    add_test(NAME release_${version}_headers
             COMMAND ${here}/headers.sh ${release} ${CMAKE_C_COMPILER})

    # Linked to the library's file, as its target would bring today's headers along.
    set(client release_${version}_client)
    add_executable(${client} client.c)
    target_include_directories(${client} PRIVATE ${release}/include)
    target_link_libraries(${client} PRIVATE $<TARGET_LINKER_FILE:co2props_shared>)
    set_target_properties(${client} PROPERTIES BUILD_RPATH $<TARGET_FILE_DIR:co2props_shared>)
    add_dependencies(${client} co2props_shared)
    add_test(NAME release_${version}_library
             COMMAND ${here}/library.sh ${release} $<TARGET_FILE:${client}>)

    if(TARGET co2props_oxt)
        add_test(NAME release_${version}_workbooks
                 COMMAND ${here}/workbooks.sh ${release} ${PROJECT_BINARY_DIR}/dist/co2props.oxt
                         ${CMAKE_CURRENT_BINARY_DIR}/skewed.oxt)
        set_tests_properties(release_${version}_workbooks PROPERTIES LABELS headless)
    endif()
endfunction()

add_release_tests(1.0.0)
