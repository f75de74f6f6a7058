#include "app/shared_flags.hpp"

#include <cmath>

#include "geospanner/io/error.hpp"
#include "text/numbers.hpp"

namespace geospanner::cli {
namespace {

constexpr unsigned max_threads = 65'536;
constexpr std::size_t max_dims = 1'000'000;
constexpr int max_las_class = 255;

char parse_separator(const std::string& text) {
  if (text == "comma") return ',';
  if (text == "semicolon") return ';';
  if (text == "tab" || text == "\\t") return '\t';
  if (text == "space") return ' ';
  if (text.size() != 1 || text.find_first_of("\"\r\n0123456789") == 0) {
    throw Error("give one character such as |, or comma, semicolon, tab or space");
  }
  return text[0];
}

double parse_factor(const std::string& text) {
  const auto factor = parse_number(text);
  if (!factor || !std::isnormal(*factor) || *factor < 0) {
    throw Error("give a positive number, such as 0.3048; --dims 2 leaves heights out");
  }
  return *factor;
}

}  // namespace

Flag quiet_flag(RunOptions& into) {
  return switch_flag("-q,--quiet", "Print no summary and no progress", into.quiet);
}

Flags run_flags(RunOptions& into) {
  return {
      text_flag("--report", "FILE", "Write the measures and checks as JSON", into.report),
      count_flag("--threads", "N", "Use at most N threads (default 0: every core)", into.threads, 0,
                 max_threads),
      quiet_flag(into),
  };
}

Flags text_flags(TextOptions& into) {
  return {
      text_flag("--encoding", "NAME", "The code page of text that is not Unicode, as in CP1251",
                into.encoding),
      {"--separator", "C", "Between fields: one character, or comma, semicolon, tab or space",
       [&into](const std::string& text) { into.separator = parse_separator(text); }},
      choice_flag<char>("--decimal", "The decimal mark", {{"point", '.'}, {"comma", ','}},
                        into.decimal),
      choice_flag<bool>("--header", "Whether the first row names the columns",
                        {{"yes", true}, {"no", false}}, into.header),
      choice_flag<bool>("--quotes", "Whether \" encloses fields, or is only text",
                        {{"yes", true}, {"no", false}}, into.quotes),
  };
}

Flags point_flags(PointReadOptions& into) {
  const Flags flags = {
      choice_flag<Metric>(
          "--metric", "Default: sphere for longitude and latitude, else euclidean",
          named({Metric::euclidean, Metric::manhattan, Metric::chebyshev, Metric::sphere}),
          into.metric),
      list_flag("--columns", "A,B[,C...]", "The coordinate columns, by name or by number from 1",
                into.columns),
      count_flag("--dims", "N", "Use the first N coordinates", into.dims, 1, max_dims),
      text_flag("--id", "COLUMN", "The column or field that names each point", into.id),
      text_flag("--format", "NAME", "The input's format, when its extension does not tell",
                into.format),
      text_flag("--layer", "NAME", "The layer of a GIS file", into.layer),
      {"--classes", "A[,B...]", "Keep only these LAS classes; 2 is ground",
       [&into](const std::string& text) {
         for (const std::string& item : split_list(text)) {
           into.classes.push_back(static_cast<int>(parse_whole_number(item, 0, max_las_class)));
         }
       }},
      switch_flag("--skip-invalid", "Leave out points that are half filled or not numbers",
                  into.skip_invalid),
      {"--z-scale", "F", "Multiply heights by F, as 0.3048 does for feet over metres",
       [&into](const std::string& text) { into.z_scale = parse_factor(text); }},
  };
  return flags + text_flags(into.text);
}

}  // namespace geospanner::cli
