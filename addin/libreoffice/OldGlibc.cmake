# Makes `calc_old_glibc`, which lets a component that is built here load with glibc 2.17.
# On a glibc that is too old, an extension installs without complaint and gives #NAME?.
include(CheckLinkerFlag)

execute_process(COMMAND ${CMAKE_C_COMPILER} -print-file-name=libm.so.6 OUTPUT_VARIABLE libm
                OUTPUT_STRIP_TRAILING_WHITESPACE)
if(NOT IS_ABSOLUTE "${libm}")
    return() # Another C library, which has no symbol versions.
endif()

# Each architecture has its own first version: 2.2.5 on x86-64, and 2.17 on 64-bit ARM.
execute_process(COMMAND ${CMAKE_OBJDUMP} --dynamic-syms ${libm} OUTPUT_VARIABLE symbols)
string(REGEX MATCHALL "GLIBC_[0-9.]+[) ]+exp\n" versions "${symbols}")
if(NOT versions)
    message(WARNING "objdump shows no symbol versions, so the Calc add-in will need today's glibc")
    return()
endif()
list(TRANSFORM versions REPLACE "GLIBC_([0-9.]+).*" "\\1")
list(SORT versions COMPARE NATURAL)
list(GET versions 0 first)
set(CALC_FIRST_GLIBC ${first} CACHE INTERNAL "")

add_library(calc_old_glibc OBJECT old_glibc.c)
target_compile_definitions(calc_old_glibc PRIVATE FIRST_VERSION="GLIBC_${first}")
# Each wrapper is then one indirect jump, in place of the PLT's.
target_compile_options(calc_old_glibc PRIVATE -fno-plt -fno-lto)
target_link_options(calc_old_glibc INTERFACE LINKER:--wrap=exp,--wrap=log,--wrap=pow)

# A linker may use these formats by default, and each needs a newer loader.
set(CMAKE_REQUIRED_QUIET ON)
foreach(format pack-relative-relocs mark-plt)
    string(MAKE_C_IDENTIFIER CALC_LINKER_KNOWS_${format} known)
    check_linker_flag(C LINKER:--fatal-warnings,-z,no${format} ${known})
    if(${known})
        target_link_options(calc_old_glibc INTERFACE LINKER:-z,no${format})
    endif()
endforeach()
