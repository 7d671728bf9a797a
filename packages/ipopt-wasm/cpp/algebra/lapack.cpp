// The LAPACK routines that IPOPT calls, in the variants that it calls: matrices are square and not
// transposed, and symmetric ones are in the lower triangle. `info` is 0 on success, else 1.
#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>
#include <Eigen/LU>

#include "fortran.hpp"

using namespace mblp::fortran;
using Eigen::MatrixXd;

extern "C" {

void dpotrf_(Letter, Integer n, double* a, Integer lda, int* info, LetterLength) {
  const Eigen::LLT<MatrixXd> cholesky(matrix(a, *n, *n, lda));
  matrix(a, *n, *n, lda).triangularView<Eigen::Lower>() = cholesky.matrixLLT();
  *info = cholesky.info() != Eigen::Success;
}

void dpotrs_(Letter, Integer n, Integer count, Real a, Integer lda, double* b, Integer ldb,
             int* info, LetterLength) {
  const MatrixXd factor = matrix(a, *n, *n, lda);
  Matrix result = matrix(b, *n, *count, ldb);
  for (auto column : result.colwise()) {
    factor.triangularView<Eigen::Lower>().solveInPlace(column);
    factor.transpose().triangularView<Eigen::Upper>().solveInPlace(column);
  }
  *info = 0;
}

/// Only dgetrs_ reads `pivots`, so they hold the permutation itself and not LAPACK's row swaps.
void dgetrf_(Integer, Integer n, double* a, Integer lda, int* pivots, int* info) {
  const Eigen::PartialPivLU<MatrixXd> lu(matrix(a, *n, *n, lda));
  matrix(a, *n, *n, lda) = lu.matrixLU();
  Eigen::VectorXi::Map(pivots, *n) = lu.permutationP().indices();
  *info = (lu.matrixLU().diagonal().array() == 0).any();
}

void dgetrs_(Letter, Integer n, Integer count, Real a, Integer lda, Integer pivots, double* b,
             Integer ldb, int* info, LetterLength) {
  const MatrixXd factors = matrix(a, *n, *n, lda);
  Matrix result = matrix(b, *n, *count, ldb);
  for (auto column : result.colwise()) {
    const Eigen::VectorXd given = column;
    for (int i = 0; i < *n; i++) column[pivots[i]] = given[i];
    factors.triangularView<Eigen::UnitLower>().solveInPlace(column);
    factors.triangularView<Eigen::Upper>().solveInPlace(column);
  }
  *info = 0;
}

/// A `workSize` of -1 only asks for the size of `work`, of which nothing else is used.
void dsyev_(Letter job, Letter, Integer n, double* a, Integer lda, double* eigenvalues,
            double* work, Integer workSize, int* info, LetterLength, LetterLength) {
  work[0] = 1;
  *info = 0;
  if (*workSize == -1 || *n == 0) return;
  const bool wantsVectors = *job == 'V';
  const Eigen::SelfAdjointEigenSolver<MatrixXd> solver(
      matrix(a, *n, *n, lda), wantsVectors ? Eigen::ComputeEigenvectors : Eigen::EigenvaluesOnly);
  Eigen::VectorXd::Map(eigenvalues, *n) = solver.eigenvalues();
  if (wantsVectors) matrix(a, *n, *n, lda) = solver.eigenvectors();
  *info = solver.info() != Eigen::Success;
}

}  // extern "C"
