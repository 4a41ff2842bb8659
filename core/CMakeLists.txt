file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS src/*.c)

option(CO2PROPS_INSTALL "Build the shared library too, and install both" ${PROJECT_IS_TOP_LEVEL})

function(add_core_library target kind)
    add_library(${target} ${kind} ${core_sources})
    set_target_properties(${target} PROPERTIES OUTPUT_NAME co2props)
    target_include_directories(${target}
        PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
        PRIVATE src)
    target_compile_definitions(${target} PRIVATE CO2PROPS_VERSION="${PROJECT_VERSION}")
    # It warns of how vectors are passed between files, and ours never leave theirs.
    target_compile_options(${target} PRIVATE -Wno-psabi)
    if(NOT WIN32)
        target_link_libraries(${target} PUBLIC m)
    endif()
endfunction()

add_core_library(co2props STATIC)
add_library(co2props::co2props ALIAS co2props)

# Compiled a second time, so that an add-in built on the static library exports none of it.
add_core_library(co2props_shared SHARED)
add_library(co2props::shared ALIAS co2props_shared)
target_compile_definitions(co2props_shared PRIVATE CO2PROPS_BUILDING_SHARED)
set_target_properties(co2props_shared PROPERTIES
    EXPORT_NAME shared
    VERSION ${PROJECT_VERSION}
    SOVERSION ${PROJECT_VERSION_MAJOR}
    EXPORT_COMPILE_COMMANDS OFF)
if(MSVC)
    # Its import library would have the static library's name.
    set_target_properties(co2props_shared PROPERTIES ARCHIVE_OUTPUT_NAME co2props_import)
endif()

if(CO2PROPS_INSTALL)
    include(${PROJECT_SOURCE_DIR}/cmake/InstallLibrary.cmake)
else()
    set_target_properties(co2props_shared PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
