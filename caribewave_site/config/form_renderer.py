from django.forms.renderers import TemplatesSetting


class FormRenderer(TemplatesSetting):
    """A renderer that lays out every field the same way, with its error beside it."""

    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"
