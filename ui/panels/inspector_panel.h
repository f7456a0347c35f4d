#pragma once

#include "ui/panels/live_panel.h"

#include <QGridLayout>

namespace zigen::ui {

/// Exact numbers for the selection and the glyph. Each field is a way to read it and a way to
/// write it.
class InspectorPanel : public LivePanel {
    Q_OBJECT

public:
    explicit InspectorPanel(Workspace& workspace);

    bool isSettled() const override { return true; }

private:
    using Reader = std::function<double(const Glyph&, const Selection&)>;
    using Writer = std::function<void(Glyph&, const Selection&, double)>;

    struct Section {
        QLabel* heading;
        QGridLayout* grid;
        /// The heading, or nothing while the section does not apply.
        std::function<QString(const Glyph&, const Selection&)> title;
        std::vector<std::function<void(const Glyph&, const Selection&)>> loaders;
        int cells = 0;
    };

    void follow(const GlyphEditor& editor) override;
    void forget() override;

    void startSection(std::function<QString(const Glyph&, const Selection&)> title);
    void addField(const char* name, const QString& label, QWidget* field, bool wide);
    void addNumber(const char* name, const QString& label, const Reader& read, const Writer& write,
                   const QString& unit = {}, double limit = 1e6);
    void addText(const char* name, const QString& label,
                 const std::function<QString(const Glyph&, const Selection&)>& read,
                 const std::function<void(Glyph&, const Selection&, const QString&)>& write);
    void change(const QString& label, const GlyphEditor::Change& edit);

    void addRadicalSection();
    void addSelectionSection();
    void addGuideSection();
    void addAnchorSection();
    void addGlyphSection();
    void addGlyphTexts();
    void addVerticalFormSection();
    void addPictureSection();

    QVBoxLayout* column_;
    std::vector<Section> sections_;
};

} // namespace zigen::ui
