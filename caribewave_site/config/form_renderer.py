from django.forms.renderers import TemplatesSetting


class FormRenderer(TemplatesSetting):
    """Every field is drawn the same way, with its error beside it."""

    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"
