#pragma once

#include <IpTNLP.hpp>

#include "host.hpp"

namespace mblp {

/// The program whose data and functions are in JavaScript.
class HostProgram : public Ipopt::TNLP {
 public:
  struct Sizes {
    int variables;
    int constraints;
    int jacobianEntries;
    int hessianEntries;
  };

  explicit HostProgram(Sizes sizes) : sizes_(sizes) {}

  bool get_nlp_info(int& variables, int& constraints, int& jacobianEntries, int& hessianEntries,
                    IndexStyleEnum& indexStyle) override {
    variables = sizes_.variables;
    constraints = sizes_.constraints;
    jacobianEntries = sizes_.jacobianEntries;
    hessianEntries = sizes_.hessianEntries;
    indexStyle = C_STYLE;
    return true;
  }

  bool get_bounds_info(int, double* lower, double* upper, int, double* constraintLower,
                       double* constraintUpper) override {
    host_bounds(lower, upper, constraintLower, constraintUpper);
    return true;
  }

  bool get_starting_point(int, bool wantsX, double* x, bool wantsBoundMultipliers, double*, double*,
                          int, bool wantsMultipliers, double*) override {
    if (wantsX) host_start(x);
    return !wantsBoundMultipliers && !wantsMultipliers;
  }

  bool eval_f(int, const double* x, bool, double& out) override { return host_objective(x, &out); }

  bool eval_grad_f(int, const double* x, bool, double* out) override {
    return host_gradient(x, out);
  }

  bool eval_g(int, const double* x, bool, int, double* out) override {
    return host_constraints(x, out);
  }

  bool eval_jac_g(int, const double* x, bool, int, int, int* rows, int* columns,
                  double* out) override {
    if (out) return host_jacobian(x, out);
    host_jacobian_pattern(rows, columns);
    return true;
  }

  bool eval_h(int, const double* x, bool, double objectiveFactor, int, const double* multipliers,
              bool, int, int* rows, int* columns, double* out) override {
    if (out) return host_hessian(x, objectiveFactor, multipliers, out);
    host_hessian_pattern(rows, columns);
    return true;
  }

  bool intermediate_callback(Ipopt::AlgorithmMode, int iteration, double, double, double, double,
                             double, double, double, double, int, const Ipopt::IpoptData*,
                             Ipopt::IpoptCalculatedQuantities*) override {
    host_iteration(iteration);
    return !host_should_stop();
  }

  void finalize_solution(Ipopt::SolverReturn, int, const double* x, const double*, const double*,
                         int, const double*, const double* multipliers, double,
                         const Ipopt::IpoptData*, Ipopt::IpoptCalculatedQuantities*) override {
    host_finish(x, multipliers);
  }

 private:
  Sizes sizes_;
};

}  // namespace mblp
