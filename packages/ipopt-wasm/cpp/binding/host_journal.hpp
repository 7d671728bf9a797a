#pragma once

#include <IpJournalist.hpp>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "host.hpp"

namespace mblp {

/// Sends IPOPT's output to JavaScript. Its name makes `print_level` apply to it.
class HostJournal : public Ipopt::Journal {
 public:
  HostJournal() : Journal("console", Ipopt::J_ERROR) {}

 protected:
  void PrintImpl(Ipopt::EJournalCategory, Ipopt::EJournalLevel, const char* text) override {
    host_log(text, std::strlen(text));
  }

  void PrintfImpl(Ipopt::EJournalCategory, Ipopt::EJournalLevel, const char* format,
                  va_list arguments) override {
    char* text;
    const int length = vasprintf(&text, format, arguments);
    if (length < 0) return;
    host_log(text, length);
    std::free(text);
  }

  void FlushBufferImpl() override {}
};

}  // namespace mblp
