#include "options.hpp"

#include <climits>
#include <cmath>
#include <cstdlib>
#include <sstream>

namespace mblp {
namespace {

using Ipopt::RegisteredOption;

/// What the option takes, in words.
std::string expectationOf(const RegisteredOption& option) {
  std::ostringstream text;
  if (option.Type() == Ipopt::OT_String) {
    const char* separator = "one of ";
    for (const auto& choice : option.GetValidStrings()) {
      text << separator << choice.value_;
      separator = ", ";
    }
  } else if (option.Type() == Ipopt::OT_Integer) {
    text << "an integer";
    if (option.HasLower()) text << " >= " << option.LowerInteger();
    if (option.HasLower() && option.HasUpper()) text << " and";
    if (option.HasUpper()) text << " <= " << option.UpperInteger();
  } else {
    text << "a number";
    if (option.HasLower()) text << (option.LowerStrict() ? " > " : " >= ") << option.LowerNumber();
    if (option.HasLower() && option.HasUpper()) text << " and";
    if (option.HasUpper()) text << (option.UpperStrict() ? " < " : " <= ") << option.UpperNumber();
  }
  return text.str();
}

bool trySet(Ipopt::OptionsList& options, const RegisteredOption& option, const std::string& text) {
  const std::string& name = option.Name();
  if (option.Type() == Ipopt::OT_String) {
    return option.IsValidStringSetting(text) && options.SetStringValue(name, text);
  }
  char* end;
  const double value = std::strtod(text.c_str(), &end);
  if (text.empty() || *end != '\0' || !std::isfinite(value)) return false;
  if (option.Type() == Ipopt::OT_Number) {
    return option.IsValidNumberSetting(value) && options.SetNumericValue(name, value);
  }
  if (value != std::floor(value) || std::abs(value) > INT_MAX) return false;
  return option.IsValidIntegerSetting(value) && options.SetIntegerValue(name, value);
}

}  // namespace

std::string setOption(Ipopt::IpoptApplication& application, const std::string& name,
                      const std::string& text) {
  const auto option = application.RegOptions()->GetOption(name);
  // The look-up also accepts any prefix before a dot, which would then be ignored.
  if (IsNull(option) || option->Name() != name) return "IPOPT has no option \"" + name + "\".";
  if (trySet(*application.Options(), *option, text)) return "";
  return "IPOPT's option " + name + " must be " + expectationOf(*option) + ", not \"" + text +
         "\".";
}

}  // namespace mblp
