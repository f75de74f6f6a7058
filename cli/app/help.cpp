#include "app/help.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace geospanner::cli {
namespace {

/// Every line of `text` starts in one column.
std::string help_row(const std::string& head, const std::string& text) {
  constexpr std::size_t head_width = 24;
  std::string row = fmt::format("  {:<{}} ", head, head_width);
  for (const char c : text) {
    row += c;
    if (c == '\n') row.append(head_width + 3, ' ');
  }
  return row + '\n';
}

std::string help_row(const Flag& flag) {
  return help_row(flag.positional() ? flag.names : flag.names + " " + flag.value_name,
                  flag.choices.empty()
                      ? flag.help
                      : fmt::format("{}\n[{}]", flag.help, fmt::join(flag.choices, ", ")));
}

}  // namespace

Flag help_flag() {
  return {"-h,--help", "", "Print this help", {}};
}

Flag completion_flag() {
  return {"--completion", "", "Print the script that completes commands and flags in bash", {}};
}

Flags program_flags() {
  return {help_flag(), {"--version", "", "Print the version", {}}, completion_flag()};
}

std::string arguments_of(const Usage& usage) {
  std::string text;
  for (const Flag& flag : usage.flags) {
    if (!flag.positional()) continue;
    text.append(flag.required ? " " : " [").append(flag.names).append(flag.repeats ? "..." : "");
    if (!flag.required) text += ']';
  }
  return text;
}

std::string help_of(const Program& program) {
  std::string commands, options, examples;
  for (const auto& command : program.commands) {
    const Usage usage = command->usage();
    commands += help_row(usage.name, usage.purpose);
    examples += fmt::format("  {}\n", usage.examples.at(0));
  }
  for (const Flag& flag : program_flags()) options += help_row(flag);
  return fmt::format(
      "{}\nUsage: {} COMMAND ARGUMENTS [OPTIONS]\n\nCommands, each with its own --help:\n{}\n"
      "Options:\n{}\nExamples:\n{}",
      program.purpose, program.name, commands, options, examples);
}

std::string help_of(const Program& program, const Usage& usage) {
  std::string arguments, options;
  for (const Flag& flag : usage.flags) (flag.positional() ? arguments : options) += help_row(flag);
  return fmt::format(
      "{}\nUsage: {} {}{} [OPTIONS]\n\nArguments:\n{}\nOptions:\n{}{}\nExamples:\n  {}\n",
      usage.purpose, program.name, usage.name, arguments_of(usage), arguments, options,
      help_row(help_flag()), fmt::join(usage.examples, "\n  "));
}

}  // namespace geospanner::cli
