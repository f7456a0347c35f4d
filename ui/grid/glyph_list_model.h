#pragma once

#include "ui/document/document.h"

#include <QAbstractListModel>

namespace zigen::ui {

/// Some glyphs of a document. A drag carries them as radicals.
class GlyphListModel : public QAbstractListModel {
    Q_OBJECT

public:
    GlyphListModel(const Document& document, QObject* parent)
        : QAbstractListModel(parent), document_(document)
    {
    }

    const std::vector<GlyphId>& glyphs() const { return glyphs_; }
    void setGlyphs(std::vector<GlyphId> glyphs);

    /// Null for a glyph that has been deleted since the list was set.
    const GlyphHeader* headerAt(const QModelIndex& index) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QStringList mimeTypes() const override;
    QMimeData* mimeData(const QModelIndexList& indices) const override;

private:
    const Document& document_;
    std::vector<GlyphId> glyphs_;
};

} // namespace zigen::ui
