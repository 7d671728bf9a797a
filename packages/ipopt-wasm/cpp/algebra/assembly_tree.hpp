#pragma once

#include <vector>

namespace mblp {

/// The order in which a sparse symmetric matrix is eliminated, in groups of columns.
/// Rows and columns in here are positions in `order`.
struct AssemblyTree {
  /// Columns [begin, end), which are eliminated together in one dense front.
  struct Node {
    int begin;
    int end;
    int childCount;
  };
  /// An entry on or below the diagonal, and its place in the caller's array of values.
  struct Entry {
    int row;
    int source;
  };

  /// The matrix's own index at each position.
  std::vector<int> order;
  /// In postorder: a node comes right after the subtrees of its children.
  std::vector<Node> nodes;
  /// The entries of each column.
  std::vector<std::vector<Entry>> entries;
};

/// Entries may lie in either triangle and may repeat. Indices count from 0.
AssemblyTree analyse(int size, const std::vector<int>& rows, const std::vector<int>& columns);

}  // namespace mblp
