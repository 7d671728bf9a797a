#pragma once

#include <IpIpoptApplication.hpp>
#include <string>

namespace mblp {

/// Sets an option of any type from its text. Returns what is wrong with it, or an empty string.
std::string setOption(Ipopt::IpoptApplication& application, const std::string& name,
                      const std::string& text);

}  // namespace mblp
