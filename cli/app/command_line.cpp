// The only file that includes CLI11, which is slow to compile.
#include "app/command_line.hpp"

#include <fmt/format.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "io/error.hpp"

namespace geospanner::cli {
namespace {

void store(const Flag& flag, const std::string& value) {
  const std::string name = flag.names.substr(flag.names.rfind(',') + 1);
  if (value.empty()) throw UserError(name + " is empty; give it a value");
  if (!flag.choices.empty() && std::ranges::find(flag.choices, value) == flag.choices.end()) {
    throw UserError(fmt::format("{} {}: this is not known; choose from {}", name, value,
                                fmt::join(flag.choices, ", ")));
  }
  try {
    flag.take(value);
  } catch (const UserError& error) {
    throw UserError(fmt::format("{} {}: {}", name, value, error.what()));
  }
}

void add_flag(CLI::App& app, const Flag& flag) {
  if (flag.value_name.empty()) {
    app.add_flag_callback(
        flag.names, [flag] { flag.take(""); }, flag.help);
    return;
  }
  const auto store_all = [flag](const CLI::results_t& values) {
    for (const std::string& value : values) store(flag, value);
    return true;
  };
  const std::string help = flag.choices.empty()
                               ? flag.help
                               : fmt::format("{}\n[{}]", flag.help, fmt::join(flag.choices, ", "));
  CLI::Option* option = app.add_option(flag.names, store_all, help);
  option->required(flag.required)->option_text(flag.positional() ? " " : flag.value_name);
  if (flag.repeats) option->take_all()->allow_extra_args(flag.positional());
}

std::string examples_text(const std::vector<std::string>& examples) {
  return fmt::format("Examples:\n  {}", fmt::join(examples, "\n  "));
}

}  // namespace

Request parse_command_line(const Program& program, int argc, const char* const* argv) {
  CLI::App app(program.purpose, program.name);
  app.set_version_flag("--version", program.name + " " GEOSPANNER_VERSION);
  app.require_subcommand(0, 1);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");

  Request request;
  std::vector<std::string> names;
  std::vector<std::string> examples;
  for (const auto& command : program.commands) {
    const Usage usage = command->usage();
    CLI::App* parser = app.add_subcommand(usage.name, usage.purpose);
    parser->group("Commands")->footer(examples_text(usage.examples));
    parser->callback([&request, &command] { request.command = command.get(); });
    for (const Flag& flag : usage.flags) add_flag(*parser, flag);
    names.push_back(usage.name);
    examples.push_back(usage.examples.at(0));
  }
  app.footer(examples_text(examples));

  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForVersion& version) {
    return {nullptr, std::string(version.what()) + '\n'};
  } catch (const CLI::CallForHelp&) {
    return {nullptr, app.help()};
  } catch (const CLI::ParseError& error) {
    if (!app.get_subcommands().empty()) {
      throw UserError(fmt::format("{}; see '{} {} --help'", error.what(), program.name,
                                  app.get_subcommands().front()->get_name()));
    }
  }
  if (request.command == nullptr) {
    throw UserError(fmt::format("{}; choose from {}, or see '{} --help'",
                                argc > 1 ? fmt::format("'{}' is not a command", argv[1])
                                         : std::string("no command was given"),
                                fmt::join(names, ", "), program.name));
  }
  return request;
}

}  // namespace geospanner::cli
