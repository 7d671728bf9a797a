// What JavaScript provides during a solve: see `Host` in wasm/ipopt.d.ts.
// An evaluation returns false where it has no finite value, and once the solve must stop.
#pragma once

extern "C" {
void host_start(double* x);
void host_bounds(double* lower, double* upper, double* constraintLower, double* constraintUpper);
void host_jacobian_pattern(int* rows, int* columns);
void host_hessian_pattern(int* rows, int* columns);
bool host_objective(const double* x, double* out);
bool host_gradient(const double* x, double* out);
bool host_constraints(const double* x, double* out);
bool host_jacobian(const double* x, double* out);
bool host_hessian(const double* x, double objectiveFactor, const double* multipliers, double* out);
void host_iteration(int count);
bool host_should_stop();
void host_finish(const double* x, const double* multipliers);
void host_log(const char* text, int length);
}
