# One image for all five apps. docker-compose.yml runs a container for each.
FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
# For text recognition in the archive.
RUN apt-get update && \
    apt-get install -y --no-install-recommends poppler-utils \
      tesseract-ocr-deu tesseract-ocr-eng tesseract-ocr-fra tesseract-ocr-ita && \
    rm -rf /var/lib/apt/lists/*
WORKDIR /app
COPY --from=build /source/package.json ./
COPY --from=build /source/node_modules node_modules
COPY --from=build /source/dist/server dist/server
COPY --from=build /source/dist/web dist/web
RUN install -d -o node -g node /data
USER node
ENV NODE_ENV=production HOST=0.0.0.0 REMISE_DATA_DIR=/data
EXPOSE 3000
ENTRYPOINT ["node", "dist/server/cli.js"]
CMD ["serve", "gateway"]
