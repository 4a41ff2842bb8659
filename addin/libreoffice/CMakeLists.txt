# The LibreOffice Calc add-in. A 64-bit MinGW build makes only its Windows component.
set(CO2PROPS_WINDOWS_COMPONENT "" CACHE FILEPATH "A co2props_calc.dll to pack into the .oxt")

# Rewrites the generated files that the repository holds. Other folders add theirs.
add_custom_target(generate)

if(WIN32 AND NOT (MINGW AND CMAKE_SIZEOF_VOID_P EQUAL 8))
    return()
endif()

find_path(LIBREOFFICE_SDK include/uno/dispatcher.h NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH
          PATHS /usr/lib/libreoffice/sdk /usr/lib64/libreoffice/sdk)
if(NOT LIBREOFFICE_SDK)
    message(STATUS "Skipping the Calc add-in: LibreOffice's SDK was not found")
    return()
endif()

include(Extension.cmake)
include(Platform.cmake)

add_library(uno INTERFACE)
if(WIN32)
    target_include_directories(uno SYSTEM INTERFACE windows)
    foreach(name cppu3 sal3)
        set(definition ${CMAKE_CURRENT_SOURCE_DIR}/windows/${name}.def)
        set(imports ${CMAKE_CURRENT_BINARY_DIR}/lib${name}.a)
        add_custom_command(OUTPUT ${imports}
            COMMAND ${CMAKE_DLLTOOL} --input-def ${definition} --output-lib ${imports}
            DEPENDS ${definition} VERBATIM)
        add_custom_target(${name}_imports DEPENDS ${imports})
        add_dependencies(uno ${name}_imports)
        target_link_libraries(uno INTERFACE ${imports})
    endforeach()
else()
    execute_process(COMMAND ${CMAKE_C_COMPILER} -dumpmachine OUTPUT_VARIABLE triplet
                    OUTPUT_STRIP_TRAILING_WHITESPACE)
    calc_linux_platform("${triplet}" platform)
    if(NOT platform)
        message(STATUS "Skipping the Calc add-in: no LibreOffice platform is known for ${triplet}")
        return()
    endif()
    set(CALC_PLATFORM ${platform} CACHE INTERNAL "")
    include(OldGlibc.cmake)
    find_program(UNOIDL_WRITE unoidl-write HINTS ${LIBREOFFICE_SDK}/bin REQUIRED)
    find_file(UNO_TYPES types.rdb HINTS ${LIBREOFFICE_SDK}/../program REQUIRED)
    target_compile_definitions(uno INTERFACE LINUX)
    target_link_libraries(uno INTERFACE ${LIBREOFFICE_SDK}/lib/libuno_cppu.so
                                        ${LIBREOFFICE_SDK}/lib/libuno_sal.so)
endif()
target_include_directories(uno SYSTEM INTERFACE ${LIBREOFFICE_SDK}/include)

add_library(calc_values STATIC errors.c values.c)
target_include_directories(calc_values PUBLIC . ../functions)
target_link_libraries(calc_values PUBLIC uno)

add_library(calc_calls STATIC argument.c call.c result.c)
target_link_libraries(calc_calls PUBLIC calc_values co2props_functions)

calc_add_component(co2props calc_calls)
if(NOT WIN32)
    calc_add_extension(co2props calc_calls ${PROJECT_BINARY_DIR}/dist/co2props.oxt
                       ${CO2PROPS_WINDOWS_COMPONENT})
    add_custom_target(generate_idl
        COMMAND co2props_write_idl co2props ${PROJECT_SOURCE_DIR}/idl/co2props.idl VERBATIM)
    add_dependencies(generate generate_idl)
endif()
