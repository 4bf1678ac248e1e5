FROM python:3.12-slim AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/erkb && /opt/erkb/bin/pip install --no-cache-dir -c constraints.txt .

FROM python:3.12-slim
COPY --from=build /opt/erkb /opt/erkb
RUN useradd --create-home --uid 10001 erkb && install -d -o erkb /data
ENV PATH=/opt/erkb/bin:$PATH
USER erkb
WORKDIR /data
ENTRYPOINT ["erkb"]
CMD ["--help"]
