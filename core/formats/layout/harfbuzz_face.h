#pragma once

#include "core/model/imported_layout.h"

#include <QByteArrayList>
#include <hb.h>
#include <memory>

namespace zigen {

template <typename T>
using HarfBuzzPtr = std::unique_ptr<T, void (*)(T*)>;

/// It has its own copy of the file.
inline HarfBuzzPtr<hb_face_t> harfBuzzFace(const QByteArray& file, int face = 0)
{
    const HarfBuzzPtr<hb_blob_t> blob(hb_blob_create(file.constData(),
                                                     static_cast<unsigned>(file.size()),
                                                     HB_MEMORY_MODE_DUPLICATE, nullptr, nullptr),
                                      hb_blob_destroy);
    return {hb_face_create(blob.get(), face), hb_face_destroy};
}

/// A face that has only these of the tables.
HarfBuzzPtr<hb_face_t> faceOfLayout(const ImportedLayout& layout, const QByteArrayList& tags);

inline HarfBuzzPtr<hb_set_t> newHarfBuzzSet()
{
    return {hb_set_create(), hb_set_destroy};
}

} // namespace zigen
