// What IPOPT's configure script would find under emscripten.
#pragma once

#include "config_ipopt_default.h"

#define COIN_IPOPT_CHECKLEVEL 0
#define COIN_IPOPT_VERBOSITY 0
#define COIN_HAS_BLAS 1
#define COIN_HAS_LAPACK 1
#define COIN_C_FINITE std::isfinite
#define FORTRAN_INTEGER_TYPE int
#define F77_FUNC(name, NAME) name##_

#define HAVE_CASSERT 1
#define HAVE_CCTYPE 1
#define HAVE_CFLOAT 1
#define HAVE_CMATH 1
#define HAVE_CSTDARG 1
#define HAVE_CSTDIO 1
#define HAVE_CSTDLIB 1
#define HAVE_CSTRING 1
#define HAVE_CTIME 1
#define HAVE_DRAND48 1
#define HAVE_SNPRINTF 1
#define HAVE_VA_COPY 1
#define HAVE_VSNPRINTF 1
