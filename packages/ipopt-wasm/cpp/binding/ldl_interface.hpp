#pragma once

#include <IpSparseSymLinearSolverInterface.hpp>
#include <algorithm>
#include <cmath>
#include <memory>
#include <vector>

#include "algebra/sparse_ldl.hpp"
#include "host.hpp"

namespace mblp {

/// SparseLdl as IPOPT's linear solver.
class LdlInterface : public Ipopt::SparseSymLinearSolverInterface {
 public:
  bool InitializeImpl(const Ipopt::OptionsList&, const std::string&) override { return true; }
  EMatrixFormat MatrixFormat() const override { return Triplet_Format; }
  bool ProvidesInertia() const override { return true; }
  int NumberOfNegEVals() const override { return ldl_->negativeEigenvalues(); }
  double* GetValuesArrayPtr() override { return values_.data(); }

  Ipopt::ESymSolverStatus InitializeStructure(int size, int entries, const int* rows,
                                              const int* columns) override {
    size_ = size;
    values_.resize(entries);
    ldl_ = std::make_unique<SparseLdl>(size, fromZero(rows, entries), fromZero(columns, entries));
    isStale_ = true;
    return Ipopt::SYMSOLVER_SUCCESS;
  }

  Ipopt::ESymSolverStatus MultiSolve(bool isNewMatrix, const int*, const int*, int count,
                                     double* rightHandSides, bool checksInertia,
                                     int negativeEigenvalues) override {
    if (host_should_stop()) return Ipopt::SYMSOLVER_FATAL_ERROR;
    if (isNewMatrix || isStale_) {
      outcome_ = ldl_->factorise(values_.data(), threshold_, host_should_stop);
    }
    isStale_ = false;
    if (outcome_ == SparseLdl::Outcome::interrupted) return Ipopt::SYMSOLVER_FATAL_ERROR;
    if (outcome_ == SparseLdl::Outcome::singular) return Ipopt::SYMSOLVER_SINGULAR;
    if (checksInertia && NumberOfNegEVals() != negativeEigenvalues) {
      return Ipopt::SYMSOLVER_WRONG_INERTIA;
    }
    for (int k = 0; k < count; k++) ldl_->solve(rightHandSides + k * size_);
    return Ipopt::SYMSOLVER_SUCCESS;
  }

  /// IPOPT asks for this when iterative refinement fails.
  bool IncreaseQuality() override {
    if (threshold_ == kStrictestThreshold) return false;
    threshold_ = std::min(double{kStrictestThreshold}, std::sqrt(threshold_));
    isStale_ = true;
    return true;
  }

 private:
  static constexpr double kFirstThreshold = 1e-8;
  static constexpr double kStrictestThreshold = 1e-2;

  static std::vector<int> fromZero(const int* indices, int count) {
    std::vector<int> shifted(indices, indices + count);
    for (int& index : shifted) index--;
    return shifted;
  }

  std::unique_ptr<SparseLdl> ldl_;
  std::vector<double> values_;
  int size_ = 0;
  double threshold_ = kFirstThreshold;
  bool isStale_ = true;
  SparseLdl::Outcome outcome_ = SparseLdl::Outcome::singular;
};

}  // namespace mblp
