#include "mpi/ranks.hpp"

#include <mpi.h>

#include <algorithm>
#include <numeric>

namespace geospanner::cli {
namespace {

/// Counting in records, not bytes, keeps MPI's int counts from overflowing.
class RecordType {
 public:
  explicit RecordType(std::size_t size) {
    MPI_Type_contiguous(static_cast<int>(size), MPI_BYTE, &type_);
    MPI_Type_commit(&type_);
  }
  RecordType(const RecordType&) = delete;
  RecordType& operator=(const RecordType&) = delete;
  ~RecordType() { MPI_Type_free(&type_); }

  MPI_Datatype get() const { return type_; }

 private:
  MPI_Datatype type_{};
};

template <class Number>
void reduce(std::span<Number> numbers, MPI_Datatype type, MPI_Op operation) {
  MPI_Allreduce(MPI_IN_PLACE, numbers.data(), static_cast<int>(numbers.size()), type, operation,
                MPI_COMM_WORLD);
}

}  // namespace

Ranks::Ranks(int& argc, char**& argv) {
  int provided = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &provided);
  is_started_ = true;
  allows_threads_ = provided >= MPI_THREAD_FUNNELED;
  int count = 0;
  int index = 0;
  MPI_Comm_size(MPI_COMM_WORLD, &count);
  MPI_Comm_rank(MPI_COMM_WORLD, &index);
  count_ = count;
  index_ = index;
}

Ranks::~Ranks() {
  if (is_started_) MPI_Finalize();
}

std::size_t Ranks::first_failure(std::size_t ballot) const {
  int lowest = static_cast<int>(ballot);
  MPI_Allreduce(MPI_IN_PLACE, &lowest, 1, MPI_INT, MPI_MIN, MPI_COMM_WORLD);
  return lowest;
}

void Ranks::vote() const {
  if (first_failure(count_) != count_) throw OtherRankFailed();
}

void Ranks::complete(std::span<std::byte> records, std::size_t size,
                     const std::vector<int>& counts) {
  std::vector<int> starts(counts.size());
  std::exclusive_scan(counts.begin(), counts.end(), starts.begin(), 0);
  vote();
  MPI_Allgatherv(MPI_IN_PLACE, 0, MPI_DATATYPE_NULL, records.data(), counts.data(), starts.data(),
                 RecordType(size).get(), MPI_COMM_WORLD);
  bytes_sent_ += counts[index_] * size * (count_ - 1);
}

// Each rank sends all but its own part once to be combined, and its own results to all the others.
void Ranks::count_reduction(std::size_t bytes) {
  bytes_sent_ += 2 * bytes * (count_ - 1) / count_;
}

void Ranks::add_up(std::span<std::uint32_t> numbers) {
  vote();
  reduce(numbers, MPI_UINT32_T, MPI_SUM);
  count_reduction(numbers.size_bytes());
}

void Ranks::add_up(std::span<std::uint64_t> numbers) {
  vote();
  reduce(numbers, MPI_UINT64_T, MPI_SUM);
  count_reduction(numbers.size_bytes());
}

void Ranks::take_least(std::span<double> numbers) {
  vote();
  reduce(numbers, MPI_DOUBLE, MPI_MIN);
  count_reduction(numbers.size_bytes());
}

std::vector<std::uint64_t> Ranks::announce(
    const std::vector<std::span<const std::byte>>& sent) const {
  std::vector<std::uint64_t> sizes(count_);
  for (std::size_t rank = 0; rank < count_; ++rank) sizes[rank] = sent[rank].size();
  vote();
  MPI_Alltoall(MPI_IN_PLACE, 1, MPI_UINT64_T, sizes.data(), 1, MPI_UINT64_T, MPI_COMM_WORLD);
  return sizes;
}

// Only ranks that have something to say to each other talk. Each turn moves one message of each
// parcel, and messages between two ranks arrive in the order that they were sent in.
void Ranks::transfer(const std::vector<std::span<const std::byte>>& sent,
                     std::span<std::byte> received, const std::vector<std::uint64_t>& sizes) {
  std::vector<MPI_Request> requests;
  requests.reserve(2 * count_);
  vote();
  std::uint64_t done = 0;
  do {
    requests.clear();
    const auto next_of = [&](std::uint64_t size) {
      return static_cast<int>(std::min<std::uint64_t>(size - done, longest_message));
    };
    std::byte* start = received.data();
    for (std::size_t rank = 0; rank < count_; start += sizes[rank++]) {
      if (sizes[rank] > done) {
        MPI_Irecv(start + done, next_of(sizes[rank]), MPI_BYTE, static_cast<int>(rank), 0,
                  MPI_COMM_WORLD, &requests.emplace_back());
      }
      if (sent[rank].size() > done) {
        MPI_Isend(&sent[rank][done], next_of(sent[rank].size()), MPI_BYTE, static_cast<int>(rank),
                  0, MPI_COMM_WORLD, &requests.emplace_back());
      }
    }
    MPI_Waitall(static_cast<int>(requests.size()), requests.data(), MPI_STATUSES_IGNORE);
    done += longest_message;
  } while (!requests.empty());
  for (std::size_t rank = 0; rank < count_; ++rank)
    bytes_sent_ += rank == index_ ? 0 : sent[rank].size();
}

}  // namespace geospanner::cli
