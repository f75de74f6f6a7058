#include "app/flags.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

template <class Number>
bool parse_all(const std::string& text, Number& number) {
  const char* const end = text.data() + text.size();
  const auto result = std::from_chars(text.data(), end, number);
  return result.ec == std::errc() && result.ptr == end;
}

double parse_stretch(const std::string& text) {
  double stretch = 0;
  if (!parse_all(text, stretch)) throw UserError("this is not a number; write it as 1.5, or inf");
  if (!(stretch >= 1)) {
    throw UserError("a stretch is at least 1, since no path is shorter than the direct way");
  }
  return stretch;
}

}  // namespace

Flags operator+(Flags first, const Flags& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Flag required(Flag flag) {
  flag.required = true;
  return flag;
}

Flag switch_flag(std::string names, std::string help, bool& into) {
  return {std::move(names), "", std::move(help), [&into](const std::string&) { into = true; }};
}

Flag text_flag(std::string names, std::string value_name, std::string help, std::string& into) {
  return {std::move(names), std::move(value_name), std::move(help),
          [&into](const std::string& text) { into = text; }};
}

Flag repeated_flag(std::string names, std::string value_name, std::string help,
                   std::vector<std::string>& into) {
  Flag flag{std::move(names), std::move(value_name), std::move(help),
            [&into](const std::string& text) { into.push_back(text); }};
  flag.repeats = true;
  return flag;
}

Flag list_flag(std::string names, std::string value_name, std::string help,
               std::vector<std::string>& into) {
  return {std::move(names), std::move(value_name), std::move(help),
          [&into](const std::string& text) { into = split_list(text); }};
}

Flag stretch_flag(std::string names, std::string value_name, std::string help,
                  std::optional<double>& into) {
  return {std::move(names), std::move(value_name), std::move(help),
          [&into](const std::string& text) { into = parse_stretch(text); }};
}

Flag length_flag(std::string names, std::string value_name, std::string help, double& into) {
  return {std::move(names), std::move(value_name), std::move(help),
          [&into](const std::string& text) {
            if (parse_all(text, into) && into >= 0) return;
            throw UserError(
                "give a length as a plain number, such as 0.25, in the unit of the points; on the "
                "globe that is metres");
          }};
}

std::vector<std::string> split_list(std::string_view text) {
  std::vector<std::string> items;
  for (std::size_t begin = 0; begin <= text.size();) {
    const std::size_t end = std::min(text.find(',', begin), text.size());
    items.emplace_back(trim(text.substr(begin, end - begin)));
    if (items.back().empty()) throw UserError("the list has an empty item; remove the stray comma");
    begin = end + 1;
  }
  return items;
}

std::uint64_t parse_whole_number(const std::string& text, std::uint64_t least, std::uint64_t most) {
  std::uint64_t number = 0;
  if (!parse_all(text, number) || number < least || number > most) {
    throw UserError(fmt::format("give a whole number from {} to {}", least, most));
  }
  return number;
}

}  // namespace geospanner::cli
