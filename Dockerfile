FROM python:3.12-slim AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/erkb && /opt/erkb/bin/pip install --no-cache-dir -c constraints.txt '.[postgres]'

FROM python:3.12-slim
COPY --from=build /opt/erkb /opt/erkb
RUN useradd --create-home --uid 10001 erkb && install -d -o erkb /data
ENV PATH=/opt/erkb/bin:$PATH
USER erkb
WORKDIR /data
ENTRYPOINT ["erkb"]
VOLUME /data
EXPOSE 8000
HEALTHCHECK --start-period=60s CMD ["python", "-c", "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/readyz', timeout=10)"]
CMD ["serve", "--host", "0.0.0.0"]
