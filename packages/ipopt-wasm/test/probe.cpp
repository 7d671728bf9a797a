// Lets the tests call SparseLdl. It is linked with cpp/algebra into a module that is not shipped.
#include <emscripten.h>

#include "algebra/sparse_ldl.hpp"

/// Overwrites `b` and `negatives`, and returns the Outcome. Every argument is passed by address.
extern "C" EMSCRIPTEN_KEEPALIVE int ldl_solve(const int* size, const int* count, const int* rows,
                                              const int* columns, const double* values,
                                              const double* threshold, const int* stops, double* b,
                                              int* negatives) {
  mblp::SparseLdl ldl(*size, {rows, rows + *count}, {columns, columns + *count});
  const auto shouldStop = [stops] { return *stops != 0; };
  // The first factorisation must leave nothing behind that changes the second.
  ldl.factorise(values, 0.25, shouldStop);
  const auto outcome = ldl.factorise(values, *threshold, shouldStop);
  if (outcome == mblp::SparseLdl::Outcome::factored) ldl.solve(b);
  *negatives = ldl.negativeEigenvalues();
  return static_cast<int>(outcome);
}
