#include "app/completion.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <vector>

#include "app/help.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

constexpr const char* completion_script = R"(# shellcheck shell=bash
# Completion for {0}, as `{0} --completion` prints it.
_{1}() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} before=${{COMP_WORDS[COMP_CWORD - 1]}}
  local command='' flags='' values='' offer
  if ((COMP_CWORD > 1)); then command=${{COMP_WORDS[1]}}; fi
  # To bash, --flag=value is three words.
  if [[ $word == = ]]; then
    word=''
  elif [[ $before == = ]]; then
    before=${{COMP_WORDS[COMP_CWORD - 2]}}
  fi
  case $command in
    '') flags='{2}' values='{3}' ;;
{4}  esac
  if [[ $word == -* ]]; then values=$flags; fi
  # With nothing to offer, bash falls back on file names.
  COMPREPLY=()
  for offer in $values; do
    if [[ $offer == "$word"* ]]; then COMPREPLY+=("$offer"); fi
  done
}}
complete -o default -F _{1} {0}
)";

/// Every spelling of every option, with blanks between them.
std::string option_words(const Flags& flags) {
  std::vector<std::string> names;
  for (const Flag& flag : flags) {
    if (!flag.positional()) names.push_back(flag.names);
  }
  std::string words = join_with(names, " ");
  std::ranges::replace(words, ',', ' ');
  return words;
}

/// Sets `values` if the word before is an option that takes one, and otherwise `flags` too.
std::string completion_case(const Usage& usage) {
  std::string text = fmt::format("    {})\n      case $before in\n", usage.name);
  std::vector<std::string> argument_choices;
  for (const Flag& flag : usage.flags) {
    if (flag.positional()) {
      argument_choices.insert(argument_choices.end(), flag.choices.begin(), flag.choices.end());
    } else if (!flag.is_switch()) {
      text += fmt::format("        {}) values='{}' ;;\n", fmt::join(split_list(flag.names), " | "),
                          fmt::join(flag.choices, " "));
    }
  }
  return text + fmt::format("        *) flags='{}' values='{}' ;;\n      esac\n      ;;\n",
                            option_words(usage.flags + Flags{help_flag()}),
                            fmt::join(argument_choices, " "));
}

}  // namespace

std::string bash_completion(const Program& program) {
  std::vector<std::string> names;
  std::string cases;
  for (const auto& command : program.commands) {
    const Usage usage = command->usage();
    names.push_back(usage.name);
    cases += completion_case(usage);
  }
  std::string function = program.name;
  std::ranges::replace(function, '-', '_');
  return fmt::format(completion_script, program.name, function, option_words(program_flags()),
                     join_with(names, " "), cases);
}

}  // namespace geospanner::cli
