#include "assembly_tree.hpp"

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>
#include <algorithm>

namespace mblp {
namespace {

using Indices = std::vector<int>;
/// For each row, the columns of its entries left of the diagonal.
using LowerPattern = std::vector<Indices>;

constexpr int kNone = -1;
/// Merging columns saves copying, and may make a front this much larger than it need be.
constexpr double kFrontSlack = 1.125;

Indices inverseOf(const Indices& permutation) {
  Indices inverse(permutation.size());
  for (size_t i = 0; i < permutation.size(); i++) inverse[permutation[i]] = i;
  return inverse;
}

Indices minimumDegreeOrder(int size, const Indices& rows, const Indices& columns) {
  std::vector<Eigen::Triplet<float>> entries;
  entries.reserve(rows.size() + size);
  for (size_t k = 0; k < rows.size(); k++) entries.emplace_back(rows[k], columns[k], 1);
  // Eigen puts a column without a diagonal entry last, as if it were dense.
  for (int i = 0; i < size; i++) entries.emplace_back(i, i, 1);
  Eigen::SparseMatrix<float> pattern(size, size);
  pattern.setFromTriplets(entries.begin(), entries.end());
  Eigen::AMDOrdering<int>::PermutationType permutation;
  Eigen::AMDOrdering<int>()(pattern, permutation);
  return Indices(permutation.indices().data(), permutation.indices().data() + size);
}

LowerPattern patternIn(const Indices& order, const Indices& rows, const Indices& columns) {
  const Indices position = inverseOf(order);
  LowerPattern pattern(order.size());
  for (size_t k = 0; k < rows.size(); k++) {
    const auto [column, row] = std::minmax(position[rows[k]], position[columns[k]]);
    if (column != row) pattern[row].push_back(column);
  }
  return pattern;
}

/// The parent of a column is the row of its first entry below the diagonal of the factor.
Indices eliminationTree(const LowerPattern& pattern) {
  const int size = pattern.size();
  Indices parent(size, kNone), shortcut(size, kNone);
  for (int row = 0; row < size; row++) {
    for (int column : pattern[row]) {
      while (column != kNone && column != row) {
        const int next = shortcut[column];
        shortcut[column] = row;
        if (next == kNone) parent[column] = row;
        column = next;
      }
    }
  }
  return parent;
}

/// Rearranges `order` so that each subtree is contiguous, which leaves the fill as it is.
Indices postordered(const Indices& order, const Indices& parent) {
  const int size = order.size();
  Indices subtreeSize(size, 1);
  for (int i = 0; i < size; i++) {
    if (parent[i] != kNone) subtreeSize[parent[i]] += subtreeSize[i];
  }
  Indices result(size), freeEnd(size);
  int freeEndOfRoots = size;
  for (int i = size - 1; i >= 0; i--) {
    int& end = parent[i] == kNone ? freeEndOfRoots : freeEnd[parent[i]];
    result[end - 1] = order[i];
    freeEnd[i] = end - 1;
    end -= subtreeSize[i];
  }
  return result;
}

/// The number of entries in each column of the factor, with its diagonal.
Indices columnCounts(const LowerPattern& pattern, const Indices& parent) {
  const int size = pattern.size();
  Indices counts(size, 1), lastRow(size, kNone);
  for (int row = 0; row < size; row++) {
    for (int column : pattern[row]) {
      for (; column != row && lastRow[column] != row; column = parent[column]) {
        lastRow[column] = row;
        counts[column]++;
      }
    }
  }
  return counts;
}

std::vector<AssemblyTree::Node> groupColumns(const Indices& parent, const Indices& counts) {
  const int size = parent.size();
  std::vector<AssemblyTree::Node> nodes;
  Indices nodeOf(size);
  for (int column = 0; column < size; column++) {
    const bool continuesChain = column > 0 && parent[column - 1] == column;
    const int begin = continuesChain ? nodes.back().begin : column;
    if (continuesChain && column - begin + counts[column] <= kFrontSlack * counts[begin]) {
      nodes.back().end++;
    } else {
      nodes.push_back({column, column + 1, 0});
    }
    nodeOf[column] = nodes.size() - 1;
  }
  for (const auto& node : nodes) {
    const int above = parent[node.end - 1];
    if (above != kNone) nodes[nodeOf[above]].childCount++;
  }
  return nodes;
}

}  // namespace

AssemblyTree analyse(int size, const Indices& rows, const Indices& columns) {
  AssemblyTree tree;
  const Indices byDegree = minimumDegreeOrder(size, rows, columns);
  tree.order = postordered(byDegree, eliminationTree(patternIn(byDegree, rows, columns)));

  const LowerPattern pattern = patternIn(tree.order, rows, columns);
  const Indices parent = eliminationTree(pattern);
  tree.nodes = groupColumns(parent, columnCounts(pattern, parent));

  const Indices position = inverseOf(tree.order);
  tree.entries.resize(size);
  for (size_t k = 0; k < rows.size(); k++) {
    const auto [column, row] = std::minmax(position[rows[k]], position[columns[k]]);
    tree.entries[column].push_back({row, static_cast<int>(k)});
  }
  return tree;
}

}  // namespace mblp
