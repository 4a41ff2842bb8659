# Makes the component `${module}_calc` from `calls`, a library with the function table and
# calc_call.
function(calc_add_component module calls)
    set(here ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
    add_library(${module}_calc MODULE ${here}/component.c ${here}/help.c ${here}/object.c)
    target_compile_definitions(${module}_calc PRIVATE CALC_MODULE="${module}")
    target_link_libraries(${module}_calc PRIVATE ${calls} calc_values)
    if(TARGET calc_old_glibc)
        target_link_libraries(${module}_calc PRIVATE calc_old_glibc)
    endif()
    # LibreOffice has loaded its own libraries already, wherever it keeps them.
    set_target_properties(${module}_calc PROPERTIES PREFIX "" SKIP_BUILD_RPATH ON)
    if(WIN32)
        target_link_options(${module}_calc PRIVATE -s)
    elseif(NOT CO2PROPS_SANITIZE)
        target_link_options(${module}_calc PRIVATE LINKER:--exclude-libs,ALL,--no-undefined)
    endif()
endfunction()

# Makes the target `${module}_oxt`, which packs that component into the file `oxt`, beside the
# Windows x86-64 component that a further argument names.
function(calc_add_extension module calls oxt)
    set(here ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
    set(stage ${CMAKE_CURRENT_BINARY_DIR}/${module}_oxt_files)
    set(idl ${CMAKE_CURRENT_BINARY_DIR}/${module}.idl)

    # The types come from the table itself, so a stale idl/ cannot get into the package.
    add_executable(${module}_write_idl ${here}/write_idl.c)
    target_link_libraries(${module}_write_idl PRIVATE ${calls})
    add_custom_command(OUTPUT ${idl} ${stage}/types.rdb
        COMMAND ${module}_write_idl ${module} ${idl}
        COMMAND ${UNOIDL_WRITE} ${UNO_TYPES} ${idl} ${stage}/types.rdb
        DEPENDS ${module}_write_idl VERBATIM)

    set(platforms ${CALC_PLATFORM})
    set(binaries $<TARGET_FILE:${module}_calc>)
    set(libraries ${module}_calc.so)
    if(ARGN)
        list(APPEND platforms windows_x86_64)
        list(APPEND binaries ${ARGN})
        list(APPEND libraries ${module}_calc.dll)
    endif()

    set(members META-INF/manifest.xml description.xml description.txt types.rdb)
    set(component_entries "")
    foreach(platform library IN ZIP_LISTS platforms libraries)
        configure_file(${here}/package/addin.components.in ${stage}/${platform}.components @ONLY)
        list(APPEND members ${platform}.components)
        string(APPEND component_entries
            "  <manifest:file-entry manifest:full-path=\"${platform}.components\" manifest:"
            "media-type=\"application/vnd.sun.star.uno-components;platform=${platform}\"/>\n")
    endforeach()
    list(JOIN platforms "," platforms)
    configure_file(${here}/package/manifest.xml.in ${stage}/META-INF/manifest.xml @ONLY)
    configure_file(${here}/package/description.xml.in ${stage}/description.xml @ONLY)
    configure_file(${here}/package/description.txt ${stage}/description.txt COPYONLY)

    get_filename_component(folder ${oxt} DIRECTORY)
    list(TRANSFORM members PREPEND ${stage}/ OUTPUT_VARIABLE staged)
    add_custom_command(OUTPUT ${oxt}
        COMMAND ${CMAKE_COMMAND} -E make_directory ${folder}
        COMMAND ${CMAKE_COMMAND} -E copy ${binaries} ${stage}
        COMMAND ${CMAKE_COMMAND} -E tar cf ${oxt} --format=zip ${members} ${libraries}
        WORKING_DIRECTORY ${stage}
        DEPENDS ${module}_calc ${ARGN} ${staged} VERBATIM)
    add_custom_target(${module}_oxt ALL DEPENDS ${oxt})
endfunction()
