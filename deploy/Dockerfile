# UNTESTED. compose.yaml builds it.
FROM python:3.12-slim
COPY . /source
RUN pip install --no-cache-dir torch==2.13.0 --index-url https://download.pytorch.org/whl/cpu \
    && pip install --no-cache-dir --constraint /source/requirements.txt '/source[s3]' \
    && useradd --create-home locutorio && install -d -o locutorio /data
USER locutorio
ENV LOCUTORIO_HOME=/data
ENTRYPOINT ["locutorio"]
