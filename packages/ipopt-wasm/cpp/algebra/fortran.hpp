// Views of Fortran's arrays. Fortran passes every argument by address, stores matrices by column,
// and appends the length of each string argument.
#pragma once

#include <Eigen/Core>

namespace mblp::fortran {

using Integer = const int*;
using Real = const double*;
using Letter = const char*;
using LetterLength = int;

using Matrix = Eigen::Map<Eigen::MatrixXd, 0, Eigen::OuterStride<>>;
using Vector = Eigen::Map<Eigen::VectorXd, 0, Eigen::InnerStride<>>;

// Inputs and outputs share one type of view, so that Eigen's templates are compiled once.
inline Matrix matrix(Real data, int rows, int columns, Integer stride) {
  return {const_cast<double*>(data), rows, columns, Eigen::OuterStride<>(*stride)};
}

inline Vector vector(Real data, int size, Integer stride) {
  return {const_cast<double*>(data), size, Eigen::InnerStride<>(*stride)};
}

/// A copy of the rows × columns matrix op(A), where op transposes unless `transpose` is 'N'.
inline Eigen::MatrixXd operand(Letter transpose, Real data, int rows, int columns, Integer stride) {
  if (*transpose == 'N') return matrix(data, rows, columns, stride);
  return matrix(data, columns, rows, stride).transpose();
}

}  // namespace mblp::fortran
