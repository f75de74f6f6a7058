// The only file that includes CLI11, which is slow to compile. It only parses: the layout of its
// own help differs from version to version.
#include "app/command_line.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "app/completion.hpp"
#include "app/help.hpp"
#include "geospanner/io/error.hpp"

namespace geospanner::cli {
namespace {

void add_flag(CLI::App& app, const Flag& flag) {
  if (flag.is_switch()) {
    app.add_flag_callback(flag.names, [flag] { flag.take(""); });
    return;
  }
  const auto store_all = [flag](const CLI::results_t& values) {
    for (const std::string& value : values) flag.store(value);
    return true;
  };
  CLI::Option* option = app.add_option(flag.names, store_all, "")->required(flag.required);
  if (flag.repeats) option->take_all()->allow_extra_args(flag.positional());
}

}  // namespace

Request parse_command_line(const Program& program, int argc, const char* const* argv) {
  CLI::App app("", program.name);
  app.set_version_flag("--version", program.name + " " GEOSPANNER_VERSION);
  bool wants_completion = false;
  add_flag(app, switch_flag(completion_flag().names, "", wants_completion));
  app.require_subcommand(0, 1);

  std::string names;
  for (const auto& command : program.commands) {
    const Usage usage = command->usage();
    CLI::App* parser = app.add_subcommand(usage.name);
    for (const Flag& flag : usage.flags) add_flag(*parser, flag);
    names.append(usage.name).append(", ");
  }
  const auto named_command = [&]() -> Command* {
    for (const auto& command : program.commands) {
      if (app.got_subcommand(command->usage().name)) return command.get();
    }
    return nullptr;
  };

  try {
    app.parse(argc, argv);
    if (wants_completion) return {nullptr, bash_completion(program)};
    if (Command* command = named_command()) return {command, ""};
  } catch (const CLI::CallForVersion& version) {
    return {nullptr, std::string(version.what()) + '\n'};
  } catch (const CLI::CallForHelp&) {
    Command* command = named_command();
    return {nullptr, command == nullptr ? help_of(program) : help_of(program, command->usage())};
  } catch (const CLI::ParseError& error) {
    if (Command* command = named_command()) {
      throw Error(std::string(error.what()) + "; see '" + program.name + " " +
                  command->usage().name + " --help'");
    }
  }
  const std::string cause =
      argc > 1 ? "'" + std::string(argv[1]) + "' is not a command" : "no command was given";
  throw Error(cause + "; choose from " + names + "or see '" + program.name + " --help'");
}

}  // namespace geospanner::cli
