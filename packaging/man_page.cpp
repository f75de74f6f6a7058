#include "man_page.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstdio>
#include <exception>
#include <string>
#include <string_view>

#include "app/help.hpp"

namespace geospanner::cli {
namespace {

constexpr const char* closing = R"(.SH EXIT STATUS
.TP
0
Done.
.TP
1
A check failed.
.TP
2
Bad usage or input, or an output that cannot be written.
.SH SEE ALSO
The manual, in share/doc/geospanner/docs below the installation's prefix.
)";

/// One line of text that roff prints as it is.
std::string roff(std::string_view text) {
  std::string line = "\\&";
  for (const char c : text) {
    if (c == '-' || c == '\\') line += '\\';
    line += c == '\n' ? ' ' : c;
  }
  return line;
}

void print_flag(const Flag& flag) {
  const std::string value = flag.positional() ? "" : flag.value_name;
  fmt::print(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}.\n", roff(flag.names), roff(value), roff(flag.help));
  if (!flag.choices.empty()) {
    fmt::print("{}\n", roff(fmt::format("One of: {}.", fmt::join(flag.choices, ", "))));
  }
}

void print_command(const Program& program, const Usage& usage) {
  fmt::print(".SS {} {}{}", program.name, usage.name, arguments_of(usage));
  fmt::print("\n{}.\n.PP\n.nf\n", roff(usage.purpose));
  for (const std::string& example : usage.examples) fmt::print("{}\n", roff(example));
  fmt::print(".fi\n");
  for (const Flag& flag : usage.flags) print_flag(flag);
}

}  // namespace

int print_man_page(const Program& program, const char* title, const char* opening) try {
  fmt::print(".TH {} 1 \"\" \"geospanner {}\"\n{}.SH OPTIONS\n", title, GEOSPANNER_VERSION,
             opening);
  for (const Flag& flag : program_flags()) print_flag(flag);
  fmt::print(".SH COMMANDS\n");
  for (const auto& command : program.commands) print_command(program, command->usage());
  fmt::print("{}", closing);
  return 0;
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}

}  // namespace geospanner::cli
