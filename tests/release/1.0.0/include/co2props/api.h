/* Marks the public functions, for the shared library and for C++ callers. */
#ifndef CO2PROPS_API_H
#define CO2PROPS_API_H

#if !defined(CO2PROPS_BUILDING_SHARED)
#define CO2_EXPORT
#elif defined(_WIN32)
#define CO2_EXPORT __declspec(dllexport)
#else
#define CO2_EXPORT __attribute__((visibility("default")))
#endif

#ifdef __cplusplus
#define CO2_API extern "C" CO2_EXPORT
#else
#define CO2_API CO2_EXPORT
#endif

#endif
