// Compiles the slice data templates, once for each entropy coder.
#include "inter_prediction.h"
#include "macroblock_layer.h"
#include "residual.h"
#include "slice_walk.h"
#include "vector_rows.h"

namespace avc {

bool parse_slice_data(Bits& bits, const SliceContext& context) {
    if (context.header.pps->cabac) return SliceData<CabacSyntax>(bits, context).parse();
    return SliceData<CavlcSyntax>(bits, context).parse();
}

}  // namespace avc
