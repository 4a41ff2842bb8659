co2_add_suites(core_internals)

# Every suite once more, on the portable kernel.
set(CMAKE_EXPORT_COMPILE_COMMANDS OFF)
co2_add_suites(portable_core SUFFIX _portable)
