// What the module exports: see `IpoptModule` in wasm/ipopt.d.ts.
#include <emscripten.h>
#include <malloc.h>

#include <IpAlgBuilder.hpp>
#include <IpIpoptApplication.hpp>
#include <IpStdAugSystemSolver.hpp>
#include <IpTNLPAdapter.hpp>
#include <IpTSymLinearSolver.hpp>
#include <sstream>

#include "host_journal.hpp"
#include "host_program.hpp"
#include "ldl_interface.hpp"
#include "options.hpp"

using namespace Ipopt;

namespace {

SmartPtr<IpoptApplication> createApplication() {
  const SmartPtr<IpoptApplication> application = new IpoptApplication(/* console */ false);
  application->Jnlst()->AddJournal(new mblp::HostJournal);
  return application;
}

/// `options` holds a name and then a value, `count` times. Each text ends in a zero byte.
bool configure(IpoptApplication& application, const char* options, int count) {
  const auto nextText = [&options] {
    const std::string text = options;
    options += text.size() + 1;
    return text;
  };
  for (int i = 0; i < count; i++) {
    const std::string name = nextText();
    const std::string fault = mblp::setOption(application, name, nextText());
    if (fault.empty()) continue;
    host_log(fault.data(), fault.size());
    return false;
  }
  application.Options()->SetStringValue("linear_solver", "custom");
  std::istringstream noOptionsFile;
  return application.Initialize(noOptionsFile) == Solve_Succeeded;
}

ApplicationReturnStatus solve(mblp::HostProgram::Sizes sizes, const char* options, int count) {
  // Registering IPOPT's options takes longer than a small solve, and clones share the register.
  static const SmartPtr<IpoptApplication> prototype = createApplication();
  const SmartPtr<IpoptApplication> application = prototype->clone();
  if (!configure(*application, options, count)) return Invalid_Option;

  const SmartPtr<NLP> program =
      new TNLPAdapter(new mblp::HostProgram(sizes), ConstPtr(application->Jnlst()));
  const SmartPtr<SymLinearSolver> linearSolver =
      new TSymLinearSolver(new mblp::LdlInterface, nullptr);
  SmartPtr<AlgorithmBuilder> builder = new AlgorithmBuilder(new StdAugSystemSolver(*linearSolver));
  return application->OptimizeNLP(program, builder);
}

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE int ipopt_solve(int variables, int constraints, int jacobianEntries,
                                     int hessianEntries, const char* options, int optionCount) {
  try {
    return solve({variables, constraints, jacobianEntries, hessianEntries}, options, optionCount);
  } catch (const std::bad_alloc&) {
    return Insufficient_Memory;
  } catch (const IpoptException&) {
    return Unrecoverable_Exception;
  }
}

EMSCRIPTEN_KEEPALIVE const char* ipopt_version() { return IPOPT_VERSION; }

EMSCRIPTEN_KEEPALIVE size_t ipopt_allocated_bytes() { return mallinfo().uordblks; }

}  // extern "C"
