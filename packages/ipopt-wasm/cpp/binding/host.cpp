#include "host.hpp"

#include <emscripten.h>

EM_JS(void, host_start, (double* x), { Module.host.start(x); });
EM_JS(void, host_bounds,
      (double* lower, double* upper, double* constraintLower, double* constraintUpper),
      { Module.host.bounds(lower, upper, constraintLower, constraintUpper); });
EM_JS(void, host_jacobian_pattern, (int* rows, int* columns),
      { Module.host.jacobianPattern(rows, columns); });
EM_JS(void, host_hessian_pattern, (int* rows, int* columns),
      { Module.host.hessianPattern(rows, columns); });
EM_JS(bool, host_objective, (const double* x, double* out),
      { return Module.host.objective(x, out); });
EM_JS(bool, host_gradient, (const double* x, double* out),
      { return Module.host.gradient(x, out); });
EM_JS(bool, host_constraints, (const double* x, double* out),
      { return Module.host.constraints(x, out); });
EM_JS(bool, host_jacobian, (const double* x, double* out),
      { return Module.host.jacobian(x, out); });
EM_JS(bool, host_hessian,
      (const double* x, double objectiveFactor, const double* multipliers, double* out),
      { return Module.host.hessian(x, objectiveFactor, multipliers, out); });
EM_JS(void, host_iteration, (int count), { Module.host.iteration(count); });
EM_JS(bool, host_should_stop, (), { return Module.host.shouldStop(); });
EM_JS(void, host_finish, (const double* x, const double* multipliers),
      { Module.host.finish(x, multipliers); });
EM_JS(void, host_log, (const char* text, int length), { Module.host.log(text, length); });
