#pragma once

#include <cstddef>
#include <vector>

namespace mblp {

/// L and D of LDLᵀ, as the list of elimination steps in the order in which they were taken.
struct Factor {
  /// A 1×1 or 2×2 block of D⁻¹. A 1×1 block has `second == first` and only `inverse11`.
  struct Block {
    int first;
    int second;
    double inverse11;
    double inverse21;
    double inverse22;
  };
  /// An entry of L below the blocks of D.
  struct Multiplier {
    int row;
    int column;
    double value;
  };

  std::vector<Block> blocks;
  std::vector<Multiplier> multipliers;
  int negativeEigenvalues = 0;

  /// Keeps the memory, for the next factorisation.
  void clear() {
    blocks.clear();
    multipliers.clear();
    negativeEigenvalues = 0;
  }

  /// Overwrites x with (LDLᵀ)⁻¹x.
  void solve(double* x) const {
    for (const Multiplier& l : multipliers) x[l.row] -= l.value * x[l.column];
    for (const Block& d : blocks) {
      const double first = x[d.first], second = x[d.second];
      x[d.second] = d.inverse21 * first + d.inverse22 * second;
      x[d.first] = d.inverse11 * first + d.inverse21 * second;
    }
    for (auto l = multipliers.rbegin(); l != multipliers.rend(); ++l) {
      x[l->column] -= l->value * x[l->row];
    }
  }
};

}  // namespace mblp
