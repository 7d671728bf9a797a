#pragma once

#include <functional>
#include <vector>

#include "assembly_tree.hpp"
#include "factor.hpp"
#include "front.hpp"

namespace mblp {

/// Multifrontal LDLᵀ of a sparse symmetric matrix that may be indefinite. A column that offers no
/// stable pivot in its own front is delayed to the front above.
class SparseLdl {
 public:
  enum class Outcome { factored, singular, interrupted };

  /// Entries may lie in either triangle, and those at one position add up. Indices count from 0.
  SparseLdl(int size, const std::vector<int>& rows, const std::vector<int>& columns);

  /// `threshold`, at most 0.25, trades speed for accuracy. `shouldStop` is asked every few ms.
  Outcome factorise(const double* values, double threshold,
                    const std::function<bool()>& shouldStop);

  /// Overwrites b with the solution of Ax = b. Like the inertia, it needs a `factored` matrix.
  void solve(double* b);
  int negativeEigenvalues() const { return factor_.negativeEigenvalues; }

 private:
  /// What is left of a front, waiting for its parent. Its delayed columns come first.
  struct Remainder {
    size_t indexBegin;
    size_t valueBegin;
    int size;
    int delayed;
  };

  void openFront(const AssemblyTree::Node& node);
  void assembleFront(const AssemblyTree::Node& node, const double* values);
  void closeFront();

  AssemblyTree tree_;
  Factor factor_;
  Front front_;
  /// Where each index lies in the open front, or -1.
  std::vector<int> slot_;
  /// A stack, whose indices and packed lower triangles are in the two arrays below.
  std::vector<Remainder> remainders_;
  std::vector<int> remainderIndices_;
  std::vector<double> remainderValues_;
  std::vector<double> permuted_;
};

}  // namespace mblp
