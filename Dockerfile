FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
COPY scripts scripts
RUN npm ci --no-audit --no-fund
COPY . .
RUN npm run build && npm prune --omit=dev

FROM node:22-bookworm-slim
ENV NODE_ENV=production ARMATURA_HOST=0.0.0.0 ARMATURA_DATA_DIR=/data
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/apps/cli/armatura.js apps/cli/
COPY --from=build /app/apps/web/out apps/web/out
COPY --from=build /app/prisma/migrations prisma/migrations
COPY --from=build /app/examples examples
RUN install -d -o node -g node -m 700 /data
USER node
EXPOSE 3000
ENTRYPOINT ["node", "apps/cli/armatura.js"]
CMD ["serve"]
