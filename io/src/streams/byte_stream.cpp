#include "streams/byte_stream.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

#include "geospanner/io/error.hpp"

namespace geospanner::io {
namespace {

constexpr std::size_t smallest_block = 1 << 10;
constexpr std::size_t largest_block = 1 << 16;

}  // namespace

ByteStream::ByteStream(std::string name, std::unique_ptr<ByteSource> source)
    : name_(std::move(name)),
      source_(std::move(source)),
      block_size_(
          std::clamp<std::uint64_t>(size().value_or(largest_block), smallest_block, largest_block)),
      buffer_(block_size_) {}

void ByteStream::fill(std::size_t count) {
  if (exhausted_) return;
  std::memmove(buffer_.data(), buffer_.data() + begin_, end_ - begin_);
  buffer_offset_ += begin_;
  end_ -= begin_;
  begin_ = 0;
  if (const std::uint64_t total = size().value_or(0); total > buffer_offset_) {
    // Growing step by step would copy a large piece of a file again and again.
    const std::uint64_t due = std::min<std::uint64_t>(count, total - buffer_offset_);
    if (due > 2 * buffer_.size()) buffer_.resize(due + block_size_);
  }
  while (end_ < count && !exhausted_) {
    if (buffer_.size() - end_ < block_size_) buffer_.resize(end_ + std::max(end_ / 2, block_size_));
    const std::size_t got = source_->read(buffer_.data() + end_, block_size_);
    end_ += got;
    exhausted_ = got == 0;
  }
}

std::string_view ByteStream::peek_lazily(std::size_t count) {
  const std::optional<std::string_view> all = source_->mapped();
  return all && all->size() >= offset() ? all->substr(offset()) : peek(count);
}

std::string_view ByteStream::take(std::size_t count, std::string_view what) {
  const std::string_view bytes = peek(count);
  if (bytes.size() < count) fail_cut_short(what);
  advance(count);
  return bytes.substr(0, count);
}

std::string ByteStream::take_all() {
  std::string bytes;
  for (std::string_view part; !(part = peek(1)).empty(); advance(part.size())) bytes += part;
  return bytes;
}

void ByteStream::skip(std::uint64_t count, std::string_view what) {
  if (count > 2 * buffer_.size() && size() >= offset() && count <= *size() - offset()) {
    return seek(offset() + count);
  }
  while (count > 0) count -= take(std::min<std::uint64_t>(count, block_size_), what).size();
}

void ByteStream::seek(std::uint64_t offset) {
  source_->seek(offset);
  buffer_offset_ = offset;
  begin_ = end_ = 0;
  exhausted_ = false;
}

void ByteStream::finish() {
  if (size()) return;
  while (!at_end()) begin_ = end_;
}

void ByteStream::fail_at(std::uint64_t byte, std::string_view problem) const {
  throw Error(name_ + ", byte " + std::to_string(byte) + ": " + std::string(problem));
}

void ByteStream::fail_cut_short(std::string_view what) {
  begin_ = end_;
  fail("the file ends inside " + std::string(what) +
       "; it is cut short or its header is wrong, so copy or export it again");
}

}  // namespace geospanner::io
