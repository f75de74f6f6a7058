// Numbers, bytes, lines and rows.
#include <gtest/gtest.h>

#include <bit>
#include <cmath>
#include <cstdlib>
#include <random>

#include "support/point_samples.hpp"
#include "support/user_error.hpp"
#include "tables/table_reader.hpp"
#include "text/csv_field.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::test {
namespace {

using namespace io;
using Strings = std::vector<std::string>;

Strings lines_of(LineReader& reader) {
  Strings lines;
  while (reader.next()) lines.emplace_back(reader.line());
  return lines;
}

Strings lines_of(const std::string& bytes, const std::string& encoding = "") {
  LineReader reader(Input::from_bytes("f", bytes), encoding);
  return lines_of(reader);
}

/// The plain twin of LineReader, for ASCII.
Strings split_lines(const std::string& text) {
  Strings lines(1);
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\r' || text[i] == '\n') {
      if (text.compare(i, 2, "\r\n") == 0) ++i;
      lines.emplace_back();
    } else {
      lines.back() += text[i];
    }
  }
  if (lines.back().empty()) lines.pop_back();
  return lines;
}

std::string random_text(std::mt19937& random, std::string_view letters, std::size_t length) {
  std::string text;
  while (text.size() < length) text += letters[random() % letters.size()];
  return text;
}

/// Gives one byte at a time, as a slow pipe may.
class Trickle : public ByteSource {
 public:
  explicit Trickle(std::string bytes) : bytes_(std::move(bytes)) {}
  std::size_t read(char* to, std::size_t /*room*/) override {
    const std::size_t count = bytes_.copy(to, 1, next_);
    next_ += count;
    return count;
  }

 private:
  std::string bytes_;
  std::size_t next_ = 0;
};

TEST(Numbers, EveryDoubleReadsBackExactly) {
  std::mt19937_64 random(1);
  for (int i = 0; i < 20'000; ++i) {
    const auto value = std::bit_cast<double>(random());
    if (std::isnan(value)) continue;
    std::string text;
    append_number(text, value);
    ASSERT_EQ(parse_number(text), value) << text;
    ASSERT_EQ(std::strtod(text.c_str(), nullptr), value) << text;
  }
}

TEST(Numbers, AsProgramsWriteThem) {
  EXPECT_EQ(parse_number("+.5"), 0.5);
  EXPECT_EQ(parse_number("1.5D+02"), 150);
  EXPECT_EQ(parse_number("0e-999"), 0);
  EXPECT_EQ(parse_number("1e999"), INFINITY);
  EXPECT_GT(parse_number("1e-999"), 0);
  for (const char* text : {"", "+", "+-1", "1 ", "1,5", "0x10", "1e", "1D3", "12m"}) {
    EXPECT_FALSE(parse_number(text)) << text;
  }
  EXPECT_EQ(parse_integer("1.200000e+01"), 12);
  EXPECT_EQ(parse_integer("9007199254740993"), 9007199254740993);
  for (const char* text : {"1.5", "9007199254740993.0", "99999999999999999999", "nan"}) {
    EXPECT_FALSE(parse_integer(text)) << text;
  }
}

TEST(Numbers, AsPeopleWriteThem) {
  EXPECT_EQ(parse_local_number("1.234.567,5", ','), 1234567.5);
  EXPECT_EQ(parse_local_number("\u22121\u202F234,5", ','), -1234.5);
  EXPECT_EQ(parse_local_number("1'234.5", '.'), 1234.5);
  EXPECT_EQ(parse_local_number("1,5E-01", ','), 0.15);
  for (const char* text : {"1,23", "0,123", "1234,567", "1,2345", "--1", "1, 234"}) {
    EXPECT_FALSE(parse_local_number(text, '.')) << text;
  }
}

TEST(Text, FormulasAreDefusedAndNumbersAreNot) {
  const std::pair<std::string, std::string> cases[] = {{"Lyon", "Lyon"},
                                                       {"-5", "-5"},
                                                       {"=1+1", "'=1+1"},
                                                       {"@x", "'@x"},
                                                       {"-2+3", "'-2+3"},
                                                       {"'=a", "''=a"},
                                                       {"a,\"b\"", R"("a,""b""")"},
                                                       {"a;=1", "\"a;=1\""},
                                                       {" =1", "\"' =1\""},
                                                       {"'s-Hertogenbosch", "'s-Hertogenbosch"}};
  for (const auto& [field, written] : cases) {
    std::string row;
    append_csv_field(row, field);
    EXPECT_EQ(row, written);
  }
}

TEST(Text, AnyFieldReadsBack) {
  std::mt19937 random(2);
  for (int i = 0; i < 3000; ++i) {
    const std::string field = random_text(random, "a1=-'\", \t\n#;", random() % 6);
    std::string row = "x,";
    append_csv_field(row, field);
    LineReader lines(Input::from_bytes("f", row));
    RowReader rows(lines, ',');
    ASSERT_TRUE(rows.next());
    ASSERT_EQ(rows.fields().size(), 2U) << row;
    ASSERT_EQ(without_formula_guard(rows.fields()[1]), field) << row;
  }
}

TEST(Text, MessagesHoldNoControlCodesOrEndlessText) {
  EXPECT_EQ(quote("a\x1B[2J\xFF é"), "'a?[2J? é'");
  EXPECT_LT(quote(std::string(10'000, 'a')).size(), 70U);
}

TEST(Lines, MatchThePlainSplitHoweverTheBytesArrive) {
  std::mt19937 random(3);
  for (int i = 0; i < 300; ++i) {
    const std::string text = random_text(random, "\r\n\t\x0E\x0C abcdefghijkl", random() % 300);
    const Strings expected = split_lines(text);
    ASSERT_EQ(lines_of(text), expected);
    const std::string wide = utf16(std::u16string(text.begin(), text.end()) + u'\n', i % 2 == 0);
    LineReader slow(unpacked(Input("f", std::make_unique<Trickle>(gzipped(wide)))));
    ASSERT_EQ(lines_of(slow), split_lines(text + '\n'));
    LineReader slow_plain(Input("f", std::make_unique<Trickle>(text)));
    ASSERT_EQ(lines_of(slow_plain), expected);
  }
}

TEST(Lines, SharesAddUpToTheFileAndKeepItsLineNumbers) {
  std::mt19937 random(4);
  for (int i = 0; i < 300; ++i) {
    const std::string text = "header\n" + random_text(random, "\r\nabc", random() % 60);
    const std::size_t count = 1 + random() % 9;
    Strings joined = {"header"};
    for (std::size_t share = 0; share < count; ++share) {
      LineReader reader(Input::from_bytes("f", text));
      ASSERT_TRUE(reader.next() && reader.keep_share(share, count));
      while (reader.next()) {
        joined.emplace_back(reader.line());
        ASSERT_EQ(reader.line_number(), joined.size());
      }
    }
    ASSERT_EQ(joined, split_lines(text));
  }
  EXPECT_FALSE(LineReader(Input::from_bytes("f", gzipped("a\n"))).keep_share(0, 2));
}

TEST(Lines, AreUtf8HoweverTheyWereSaved) {
  const Strings expected = {"Zürich €", "b"};
  EXPECT_EQ(lines_of("\uFEFFZürich €\r\nb\r\n\x1A"), (Strings{"Zürich €", "b", ""}));
  EXPECT_EQ(lines_of("Z\xFCrich \x80\rb"), expected);
  EXPECT_EQ(lines_of(utf16(u"Zürich €\r\nb", false).substr(2)), expected);
  EXPECT_EQ(lines_of(utf16(u"Zürich €\nb", true), "windows-1251"), expected);
  EXPECT_EQ(lines_of("\xCA\xE8\xE5\xE2", "windows-1251"), Strings{"Киев"});
  EXPECT_EQ(lines_of(gzipped("Zürich €\n") + gzipped("b") + std::string(9, '\0')), expected);
}

TEST(Lines, BrokenInputNamesItsCause) {
  const std::string packed = gzipped("1 2\n3 4\n");
  std::string wrong_checksum = packed;
  wrong_checksum[packed.size() - 6] ^= 1;
  const std::pair<std::string, std::string> cases[] = {
      {packed.substr(0, packed.size() - 1), "cut short"},
      {wrong_checksum, "damaged"},
      {gzipped(packed), "twice"},
      {utf16(u"abc", false) + "d", "byte 8: the text is not valid UTF-16LE"},
      {std::string("1 2\n3\0 4\n", 9), "line 2: it holds a zero byte"},
      {"PK\x03\x04....", "workbook"}};
  for (const auto& broken : cases) {
    EXPECT_TRUE(fails_with([&] { lines_of(broken.first); }, broken.second));
  }
  EXPECT_TRUE(fails_with([] { lines_of("a", "klingon"); }, "--encoding"));
}

TEST(Table, SharesReadEveryRowOnceAndFailOnTheRightLine) {
  std::string text = "# a comment\nfrom;to\n";
  for (int i = 0; i < 100; ++i) text += std::to_string(i) + (i == 90 ? ";x\n" : ";1,5\n");
  std::int64_t next = 0;
  const auto read_shares = [&] {
    for (std::size_t share = 0; share < 4; ++share) {
      LineReader lines(Input::from_bytes("f", text));
      TableReader table(lines, {});
      lines.keep_share(share, 4);
      while (table.next()) {
        EXPECT_EQ(table.integer(0), next++);
        EXPECT_EQ(table.number(1), 1.5);
      }
    }
  };
  EXPECT_TRUE(fails_with(read_shares, "f, line 93: column 'to' holds 'x'"));
  EXPECT_EQ(next, 91);
}

}  // namespace
}  // namespace geospanner::test
