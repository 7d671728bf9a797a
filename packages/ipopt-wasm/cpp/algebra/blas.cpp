// The BLAS routines that IPOPT calls, in the variants that it calls: strides are positive,
// symmetric and triangular matrices are in the lower triangle, and dtrsm solves from the left.
#include "fortran.hpp"

using namespace mblp::fortran;

namespace {

/// beta · y, where beta = 0 also clears a y that was never set.
template <typename View>
void rescale(View&& y, double beta) {
  if (beta == 0) {
    y.setZero();
  } else {
    y *= beta;
  }
}

}  // namespace

extern "C" {

double dasum_(Integer n, Real x, Integer incx) { return vector(x, *n, incx).cwiseAbs().sum(); }

double dnrm2_(Integer n, Real x, Integer incx) { return vector(x, *n, incx).blueNorm(); }

double ddot_(Integer n, Real x, Integer incx, Real y, Integer incy) {
  return vector(x, *n, incx).dot(vector(y, *n, incy));
}

/// Counts from 1, and gives 0 for an empty vector.
int idamax_(Integer n, Real x, Integer incx) {
  Eigen::Index index = -1;
  if (*n > 0) vector(x, *n, incx).cwiseAbs().maxCoeff(&index);
  return index + 1;
}

void dcopy_(Integer n, Real x, Integer incx, double* y, Integer incy) {
  vector(y, *n, incy) = vector(x, *n, incx);
}

void daxpy_(Integer n, Real alpha, Real x, Integer incx, double* y, Integer incy) {
  vector(y, *n, incy) += *alpha * vector(x, *n, incx);
}

void dscal_(Integer n, Real alpha, double* x, Integer incx) { vector(x, *n, incx) *= *alpha; }

void dgemv_(Letter transpose, Integer m, Integer n, Real alpha, Real a, Integer lda, Real x,
            Integer incx, Real beta, double* y, Integer incy, LetterLength) {
  const int rows = *transpose == 'N' ? *m : *n, columns = *transpose == 'N' ? *n : *m;
  rescale(vector(y, rows, incy), *beta);
  vector(y, rows, incy) +=
      *alpha * operand(transpose, a, rows, columns, lda).lazyProduct(vector(x, columns, incx));
}

void dsymv_(Letter, Integer n, Real alpha, Real a, Integer lda, Real x, Integer incx, Real beta,
            double* y, Integer incy, LetterLength) {
  const Eigen::MatrixXd full = matrix(a, *n, *n, lda).selfadjointView<Eigen::Lower>();
  rescale(vector(y, *n, incy), *beta);
  vector(y, *n, incy) += *alpha * full.lazyProduct(vector(x, *n, incx));
}

void dgemm_(Letter transposeA, Letter transposeB, Integer m, Integer n, Integer k, Real alpha,
            Real a, Integer lda, Real b, Integer ldb, Real beta, double* c, Integer ldc,
            LetterLength, LetterLength) {
  rescale(matrix(c, *m, *n, ldc), *beta);
  matrix(c, *m, *n, ldc) +=
      *alpha * operand(transposeA, a, *m, *k, lda).lazyProduct(operand(transposeB, b, *k, *n, ldb));
}

void dsyrk_(Letter, Letter transpose, Integer n, Integer k, Real alpha, Real a, Integer lda,
            Real beta, double* c, Integer ldc, LetterLength, LetterLength) {
  const Eigen::MatrixXd factor = operand(transpose, a, *n, *k, lda);
  Matrix result = matrix(c, *n, *n, ldc);
  rescale(result.triangularView<Eigen::Lower>(), *beta);
  result.triangularView<Eigen::Lower>() += *alpha * factor.lazyProduct(factor.transpose());
}

void dtrsm_(Letter, Letter, Letter transpose, Letter, Integer m, Integer n, Real alpha, Real a,
            Integer lda, double* b, Integer ldb, LetterLength, LetterLength, LetterLength,
            LetterLength) {
  const Eigen::MatrixXd triangle = operand(transpose, a, *m, *m, lda);
  Matrix result = matrix(b, *m, *n, ldb);
  result *= *alpha;
  for (auto column : result.colwise()) {
    if (*transpose == 'N') {
      triangle.triangularView<Eigen::Lower>().solveInPlace(column);
    } else {
      triangle.triangularView<Eigen::Upper>().solveInPlace(column);
    }
  }
}

}  // extern "C"
