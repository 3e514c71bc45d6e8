# UNTESTED. compose.yaml builds it.
FROM python:3.12-slim
# Resemblyzer depends on webrtcvad, which has no wheel.
RUN apt-get update && apt-get install --yes --no-install-recommends gcc libc6-dev \
    && rm -r /var/lib/apt/lists
COPY . /source
RUN pip install --no-cache-dir torch==2.13.0 --index-url https://download.pytorch.org/whl/cpu \
    && pip install --no-cache-dir --constraint /source/requirements.txt '/source[s3]' \
    && useradd --create-home locutorio && install -d -o locutorio /data
USER locutorio
ENV LOCUTORIO_HOME=/data
ENTRYPOINT ["locutorio"]
