import { Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_INTERCEPTOR, APP_PIPE } from '@nestjs/core';
import { AccessGuard } from './access/access.guard.ts';
import { AccessService } from './access/access.service.ts';
import { AuditController } from './audit/audit.controller.ts';
import { HistoryService } from './audit/history.service.ts';
import { LogsService } from './audit/logs.service.ts';
import { ReviewsController } from './audit/reviews.controller.ts';
import { ReviewsService } from './audit/reviews.service.ts';
import { RateLimitService } from './access/rate-limit.service.ts';
import { AccountController } from './accounts/account.controller.ts';
import { AccountsService } from './accounts/accounts.service.ts';
import { UsersController } from './accounts/users.controller.ts';
import { OidcService } from './auth/oidc.service.ts';
import { SessionController } from './auth/session.controller.ts';
import { SessionsService } from './auth/sessions.service.ts';
import { CommentsController } from './comments/comments.controller.ts';
import { CompareController } from './compare/compare.controller.ts';
import { CompareService } from './compare/compare.service.ts';
import { EventsController } from './events/events.controller.ts';
import { RunFeedService } from './events/run-feed.service.ts';
import { ExamplesController } from './examples/examples.controller.ts';
import { ExamplesService } from './examples/examples.service.ts';
import { ExportsController } from './exports/exports.controller.ts';
import { ExportsService } from './exports/exports.service.ts';
import { MeshExportsService } from './exports/mesh-exports.service.ts';
import { ReportThreads } from './exports/report-threads.service.ts';
import { HealthController } from './health/health.controller.ts';
import { BodyInterceptor } from './http/body.interceptor.ts';
import { Drain } from './http/drain.ts';
import { ProblemFilter } from './http/problem.filter.ts';
import { validationPipe } from './http/validation.pipe.ts';
import { MappingsController } from './imports/mappings.controller.ts';
import { ModelReader } from './models/model-reader.service.ts';
import { LinksController } from './links/links.controller.ts';
import { LinksService } from './links/links.service.ts';
import { ModelsController } from './models/models.controller.ts';
import { ModelsService } from './models/models.service.ts';
import { RevisionsController } from './models/revisions.controller.ts';
import { OpenApiController } from './openapi/openapi.controller.ts';
import { OpenApiService } from './openapi/openapi.service.ts';
import { MetricsService } from './operations/metrics.service.ts';
import { OperationsController } from './operations/operations.controller.ts';
import { OperationsService } from './operations/operations.service.ts';
import { MembersController } from './projects/members.controller.ts';
import { MembersService } from './projects/members.service.ts';
import { ProjectsController } from './projects/projects.controller.ts';
import { DispatchService } from './runs/dispatch.service.ts';
import { RunsController } from './runs/runs.controller.ts';
import { RunsService } from './runs/runs.service.ts';
import { SubmissionsController } from './runs/submissions.controller.ts';
import { SubmissionsService } from './runs/submissions.service.ts';
import { StudiesController } from './studies/studies.controller.ts';
import { StudiesService } from './studies/studies.service.ts';
import { StudyControlsController } from './studies/study-controls.controller.ts';
import { StudyControlsService } from './studies/study-controls.service.ts';
import { StudyReviewer } from './studies/study-reviewer.service.ts';
import { VariantsController } from './studies/variants.controller.ts';
import { VariantsService } from './studies/variants.service.ts';

@Module({
  controllers: [
    HealthController,
    OperationsController,
    OpenApiController,
    SessionController,
    LinksController,
    AccountController,
    UsersController,
    ProjectsController,
    MembersController,
    ExamplesController,
    ModelsController,
    RevisionsController,
    MappingsController,
    SubmissionsController,
    RunsController,
    StudiesController,
    StudyControlsController,
    VariantsController,
    ExportsController,
    CompareController,
    CommentsController,
    EventsController,
    ReviewsController,
    AuditController,
  ],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    { provide: APP_INTERCEPTOR, useClass: BodyInterceptor },
    { provide: APP_FILTER, useClass: ProblemFilter },
    { provide: APP_PIPE, useValue: validationPipe },
    AccessService,
    RateLimitService,
    SessionsService,
    OidcService,
    LinksService,
    AccountsService,
    MembersService,
    DispatchService,
    Drain,
    ExamplesService,
    ExportsService,
    MeshExportsService,
    CompareService,
    ReportThreads,
    MetricsService,
    ModelReader,
    OpenApiService,
    OperationsService,
    HistoryService,
    LogsService,
    ReviewsService,
    RunFeedService,
    ModelsService,
    RunsService,
    SubmissionsService,
    StudiesService,
    StudyControlsService,
    StudyReviewer,
    VariantsService,
  ],
})
export class ApiModule {}
