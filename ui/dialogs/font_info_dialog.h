#pragma once

#include "ui/document/document.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/space_form.h"

class QComboBox;

namespace zigen::ui {

/// Names in each language, metrics, licence, region and the family's axes, applied as one undo
/// step.
class FontInfoDialog : public FormDialog {
    Q_OBJECT

public:
    FontInfoDialog(QWidget* parent, Document& document);

    void ask();

private:
    QWidget* namesPage();
    QWidget* metricsPage();
    QWidget* cjkPage();
    QWidget* licencePage();
    void addNumber(QFormLayout* form, const QString& label, int FontInfo::*field, int least,
                   int most);
    void setName(NameId id, LanguageId language, const QString& text);

    Document& document_;
    FontInfo info_;
    SpaceForm* space_;
};

} // namespace zigen::ui
