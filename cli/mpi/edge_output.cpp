#include "mpi/edge_output.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "edges/network_writers.hpp"
#include "geospanner/io/error.hpp"
#include "mpi/gather_in_order.hpp"
#include "outputs/output_format.hpp"

namespace geospanner::cli {
namespace {

/// edges.csv becomes edges.0003.csv.
std::string path_for_rank(const std::string& path, std::size_t rank) {
  std::filesystem::path result(path);
  return result.replace_extension(fmt::format("{:04}{}", rank, result.extension().string()));
}

/// A file of an earlier run with more ranks would pass for a part of this result.
void refuse_leftovers(const std::string& path, std::size_t ranks) {
  std::error_code ignored;
  if (!std::filesystem::exists(path_for_rank(path, ranks), ignored)) return;
  throw Error(path_for_rank(path, ranks) +
              " is left from a run with more ranks; remove that run's files, or give another name");
}

}  // namespace

SpreadEdgeOutput::SpreadEdgeOutput(const std::string& path, bool per_rank, Ranks& ranks, Run& run)
    : ranks_(ranks), threads_(run.execution().threads), is_streamed_(!per_rank && !path.empty()) {
  if (per_rank && (path.empty() || path == "-")) {
    throw Error("--per-rank numbers the files of -o; give it a name, as in -o edges.csv");
  }
  const OutputFormat format = output_format(path);
  if (format != OutputFormat::csv && format != OutputFormat::tsv) {
    throw Error(path + ": ranks write only edge lists; end the name in csv or tsv");
  }
  if (format == OutputFormat::tsv) separator_ = '\t';
  if (per_rank) {
    if (ranks.is_root()) refuse_leftovers(path, ranks.count());
    output_ = &run.outputs().add(path_for_rank(path, ranks.index()));
    files_ = path_for_rank(path, 0) + " to " + path_for_rank(path, ranks.count() - 1);
  } else if (is_streamed_ && ranks.is_root()) {
    output_ = &run.add_output(path);
  }
}

double SpreadEdgeOutput::write(const Share& share, std::span<const Edge> edges) {
  if (output_ != nullptr) output_->write(fmt::format("u{0}v{0}length\n", separator_));
  const auto widened = [&](const Edge& edge) { return share.in_the_whole(edge); };
  double weight = 0;
  const auto take = [&](std::span<const WideEdge> piece) {
    for (const WideEdge& edge : piece) weight += edge.length;
    if (output_ != nullptr) write_rows(piece);
  };
  if (is_streamed_) {
    gather_in_order(edges, widened, ranks_, take);
  } else {
    for (std::vector<WideEdge> piece; !edges.empty(); edges = edges.subspan(piece.size())) {
      piece.resize(std::min<std::size_t>(edges.size(), 1 << 18));
      std::ranges::transform(edges.first(piece.size()), piece.begin(), widened);
      take(piece);
    }
  }
  // A full disk has to show before any rank replaces an older file.
  if (output_ != nullptr) output_->close();
  return ranks_.sum(weight);
}

void SpreadEdgeOutput::describe(Summary& summary) const {
  if (!files_.empty()) summary.add_result("wrote", files_);
}

void SpreadEdgeOutput::write_rows(std::span<const WideEdge> edges) {
  output_->write_rows(edges.size(), threads_,
                      [&](std::size_t begin, std::size_t end, std::string& text) {
                        for (const auto& [u, v, length] : edges.subspan(begin, end - begin)) {
                          append_edge_fields(text, u, v, length, separator_);
                          text += '\n';
                        }
                      });
}

}  // namespace geospanner::cli
