// Bytes that are read in order, with a look ahead.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace geospanner::io {

/// Where the bytes of a ByteStream come from.
class ByteSource {
 public:
  virtual ~ByteSource() = default;
  /// Fills part of `to`, which has room for at least a kilobyte. Returns 0 only at the end.
  virtual std::size_t read(char* to, std::size_t room) = 0;
  /// Known only for a source that can seek.
  virtual std::optional<std::uint64_t> size() const { return std::nullopt; }
  virtual void seek(std::uint64_t /*offset*/) {}
  /// All its bytes, where they can be had without reading them first. They last as long as it does.
  virtual std::optional<std::string_view> mapped() { return std::nullopt; }
  /// For a source that unpacks or decodes a file, how much of that file it has read.
  virtual std::optional<std::uint64_t> stored_offset() const { return std::nullopt; }
};

/// A stream of bytes that holds only what its reader has asked to see. Views into it last until the
/// next call that reads. Every failure is a Error.
class ByteStream {
 public:
  ByteStream(std::string name, std::unique_ptr<ByteSource> source);

  /// For messages: the path, or "standard input".
  const std::string& name() const { return name_; }
  /// How many bytes lie before the next one.
  std::uint64_t offset() const { return buffer_offset_ + begin_; }
  /// How many bytes of the file as it is stored have been read for them.
  std::uint64_t stored_offset() const { return source_->stored_offset().value_or(offset()); }
  /// Known for a plain file, but not for a pipe or for unpacked or decoded bytes.
  std::optional<std::uint64_t> size() const { return source_->size(); }

  /// At least the next `count` bytes, and fewer only at the end. They stay unread.
  std::string_view peek(std::size_t count) {
    if (end_ - begin_ < count) fill(count);
    return {buffer_.data() + begin_, end_ - begin_};
  }
  /// No more than those, for a judgement that must not depend on how much happens to be buffered.
  std::string_view peek_at_most(std::size_t count) { return peek(count).substr(0, count); }

  /// As peek, for a reader that looks at a part of the bytes only: those of a plain file take no
  /// memory until they are looked at.
  std::string_view peek_lazily(std::size_t count);
  /// Passes `count` bytes that peek has shown.
  void advance(std::size_t count) { begin_ += count; }
  bool at_end() { return peek(1).empty(); }

  /// Exactly `count` bytes. If the input ends first, the error says that it ends inside `what`.
  /// Memory grows with the bytes that arrive, so `count` may come from an untrusted header.
  std::string_view take(std::size_t count, std::string_view what);
  std::string take_all();

  /// As take, in constant memory, and in a plain file without reading.
  void skip(std::uint64_t count, std::string_view what);
  /// Requires a known size.
  void seek(std::uint64_t offset);
  /// Passes all that is left, so that the checksum at the end of packed data is tested.
  void finish();

  /// Throws "NAME, byte OFFSET: problem".
  [[noreturn]] void fail(std::string_view problem) const { fail_at(offset(), problem); }
  [[noreturn]] void fail_at(std::uint64_t byte, std::string_view problem) const;

 private:
  void fill(std::size_t count);
  [[noreturn]] void fail_cut_short(std::string_view what);

  std::string name_;
  std::unique_ptr<ByteSource> source_;
  std::size_t block_size_;
  std::vector<char> buffer_;
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
  std::uint64_t buffer_offset_ = 0;
  bool exhausted_ = false;
};

}  // namespace geospanner::io
