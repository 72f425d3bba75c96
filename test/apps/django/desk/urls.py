import os
from pathlib import Path

from django.contrib import admin
from django.http import FileResponse
from django.urls import path, re_path


def script(request, name):
    file = Path(os.environ['SCRIPT'])
    return FileResponse(open(file if name == 'ctrlk.js' else file.with_name(name), 'rb'), content_type='text/javascript')


urlpatterns = [path('admin/', admin.site.urls), re_path(r'^([\w.-]+\.js)$', script)]
